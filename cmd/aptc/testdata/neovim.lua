-- Edits top.aptc and base.aptc as a user would, and prints what Neovim shows.
local function say(...)
  io.stdout:write(table.concat({ ... }, " "), "\n")
end

local function await(what, holds)
  assert(vim.wait(120000, holds, 10), "gave up waiting for " .. what)
end

local function diagnostic(buffer, pattern)
  await(pattern, function()
    for _, d in ipairs(vim.diagnostic.get(buffer)) do
      if d.message:find(pattern) then
        local line = vim.api.nvim_buf_get_lines(buffer, d.lnum, d.lnum + 1, true)[1]
        say(vim.diagnostic.severity[d.severity], line:sub(d.col + 1, d.end_col), "|", d.message:match("[^\n]*"))
        return true
      end
    end
  end)
end

local function ask(method)
  local params = vim.lsp.util.make_position_params(0, "utf-16")
  params.context = { includeDeclaration = true }
  local _, reply = next(assert(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 120000)))
  return reply.result
end

local function listed(field, items)
  return table.concat(vim.tbl_map(function(item) return item[field] end, items), " ")
end

local function session()
  vim.cmd("edit top.aptc")
  local top = vim.api.nvim_get_current_buf()
  diagnostic(top, "proved")

  vim.fn.search("Lent")
  vim.cmd("normal gd")
  await("the jump", function() return vim.api.nvim_get_current_buf() ~= top end)
  say("definition", vim.fn.expand("%:t"), vim.api.nvim_get_current_line():sub(vim.fn.col(".")))

  vim.cmd("s/= 𝑥/= b/")
  diagnostic(top, "refuted")

  vim.api.nvim_set_current_buf(top)
  vim.cmd("normal! Goproc Q = 𝑥 . Lnt;")
  diagnostic(top, "not declared")

  vim.cmd("normal! Goproc R(n: Nat) = Lent . put(n")
  say("completion", listed("label", vim.list_slice(ask("completion"), 1, 2)))
  vim.fn.search("Lent", "b")
  say("hover", (ask("hover").contents.value:gsub("\n+", " ")))
  say("references", listed("lnum", vim.lsp.util.locations_to_items(ask("references"), "utf-16")))
  say("symbols", listed("name", ask("documentSymbol")))
end

local ok, fault = xpcall(session, debug.traceback)
if not ok then
  say(fault)
end
vim.cmd("qall!")
