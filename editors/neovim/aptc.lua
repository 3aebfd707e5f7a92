-- Starts "aptc lsp" for each .aptc file. Copy this file to ~/.config/nvim/plugin/aptc.lua.
vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, { pattern = "*.aptc", command = "setfiletype aptc" })

local client
vim.api.nvim_create_autocmd("FileType", {
  pattern = "aptc",
  callback = function(event)
    vim.bo.commentstring = "// %s"
    vim.bo.omnifunc = "v:lua.vim.lsp.omnifunc"
    vim.keymap.set("n", "gd", vim.lsp.buf.definition, { buffer = true })
    vim.keymap.set("n", "K", vim.lsp.buf.hover, { buffer = true })

    local config = { name = "aptc", cmd = { "aptc", "lsp" }, root_dir = vim.fn.getcwd() }
    if vim.lsp.start then
      vim.lsp.start(config)
    else -- Neovim 0.7
      client = client or vim.lsp.start_client(config)
      vim.lsp.buf_attach_client(event.buf, client)
    end
  end,
})
