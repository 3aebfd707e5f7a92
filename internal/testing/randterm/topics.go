package randterm

import "regexp"

// Topic is something that a claim may be about, so that a test can count what it has decided.
type Topic struct {
	Name    string
	pattern *regexp.Regexp
}

// In reports whether the text of a claim has the Topic.
func (t Topic) In(claim string) bool { return t.pattern.MatchString(claim) }

func topic(name, pattern string) Topic { return Topic{name, regexp.MustCompile(pattern)} }

// Topics lists those that came with data, as far as claims with the Features have them.
func (f Features) Topics() (topics []Topic) {
	if f.Data {
		topics = append(topics,
			topic("lists", `List\(|\+\+`), topic("structs", `Frame|data\(`), topic("tuples", `Tuple\(|\)\[[01]\]`),
			topic("sets", `Set\(|setof`), topic("bags", `Bag\(|bagof`), topic("maps", `Map\(|\d -> `),
			topic("functions", `(double|rest|rev|total|worth|lookup)\(`),
			topic("a sum that a partner fixes", `sum y\d+: [^.]+ \. r[A-Z]`),
			topic("a sum that a guard fixes", `sum y\d+: [^.]+ \. \{y`))
	}
	if f.Data && !f.Systems { // a component is seldom large enough for it
		topics = append(topics, topic("a sum that mail fixes", `sum y\d+: [^.]+ \. get`))
	}
	if f.Renaming {
		topics = append(topics, topic("rename", `rename\(`), topic("allow", `allow\(`))
	}
	if f.Groups {
		topics = append(topics, topic("comm", `comm\(`))
	}
	if f.Parties {
		topics = append(topics, topic("three parties", `block\(\{left, right, go\}`))
	}
	if f.Queues {
		topics = append(topics, topic("ordered mail", `dequeue`), topic("bounded mail", `pick`))
	}
	return topics
}

// GeneralTopics lists those that only a GeneralClaim has.
func GeneralTopics() []Topic {
	return []Topic{
		topic("a variable of D", `forall[^.]*: D`), topic("a list of D", `forall[^.]*List\(D\)`), topic("a number", `forall[^.]*: Nat`),
		topic("a condition", ` where `), topic("N", `\bN\b`), topic("a sum over D", `sum y\d+: D`), topic("a range", `(merge|par) y`),
		topic("recursion with parameters", `QD\d`), topic("hide", `hide\(`), topic("block", `block\(`), topic("run", `run\(`),
	}
}
