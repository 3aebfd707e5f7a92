package axioms

// Principle describes a rule with premises, which the kernel holds as code and not as a Law.
type Principle struct {
	Name, Table, Statement string
	Conditions             []string
	Status                 Status
	Reason                 string
}

// Principles lists the kernel's rules beyond those of equational logic.
func Principles() []Principle {
	return []Principle{{
		Name: "RDP", Table: "6", Statement: "X == t, where X is declared or defined as t",
		Conditions: []string{"no name reaches itself without a step"},
	}, {
		Name: "RSP", Table: "6", Statement: "from x_i = t_i(x_1, ..., x_n) and y_i = t_i(y_1, ..., y_n) for all i, conclude x_i = y_i",
		Conditions: []string{"each t_i is linear", "there is no cycle of tau steps, unless every premise is strong"},
		Status:     Restricted, Reason: "on a linear system guardedness can be read off; every tau . p solves X = tau . X",
	}, {
		Name: "RSP with data", Table: "6", Statement: "from x_i(d) = t_i(x_1, ..., x_n) and y_i(d) = t_i(y_1, ..., y_n) wherever an invariant holds of d, conclude x_i(d) = y_i(d) there",
		Conditions: []string{
			"each occurrence of an unknown keeps the invariant",
			"each occurrence makes a measure fall, or else follows a step, which for = must be visible",
			"for =, all must fall if one stands beneath any operator but +, ., sum, &, block, rename, allow and comm",
			"none stands beneath theta, <| or new, nor for = beneath a parallel operator in lockstep",
		},
		Status: Restricted, Reason: "an endless path of tau steps, or a guard that is hidden, leaves many solutions",
	}, {
		Name: "CFAR", Table: "7", Statement: "from x_i == t_i(x_1, ..., x_n) for all i, conclude tau . x_i = tau . (the sum of the exits)",
		Conditions: []string{"the x_i all reach each other by tau steps without guards", "every premise is strong"},
		Status:     Restricted, Reason: "stated after hide has been applied, so the steps within a cluster are tau",
	}, {
		Name: "Expansion", Table: "added", Statement: "from linear sums for x and y, conclude the linear sum for x & y beneath any block, hide and @first",
		Conditions: []string{"the premises are strong and hold no guards and no parameters in their steps", "the model has no races"},
		Status:     Added, Reason: "does in one step what P1 and the laws of the merges do summand by summand",
	}}
}
