package lts

import (
	"encoding/json"
	"io"
)

type transitionJSON struct {
	From  int    `json:"from"`
	To    int    `json:"to"`
	Label string `json:"step"`
	Guard string `json:"guard,omitempty"`
}

type terminationJSON struct {
	State int    `json:"state"`
	Guard string `json:"guard,omitempty"`
}

// WriteJSON writes a system as one object on one line.
func (s *Listing) WriteJSON(to io.Writer) error {
	l := s.system
	system := struct {
		States      int               `json:"states"`
		Initial     int               `json:"initial"`
		Transitions []transitionJSON  `json:"transitions"`
		Terminating []terminationJSON `json:"terminating"`
	}{l.States(), l.Initial(), []transitionJSON{}, []terminationJSON{}}
	for t := range l.Transitions() {
		t.Label = s.spell(t.Label).shown
		system.Transitions = append(system.Transitions, transitionJSON(t))
	}
	for state := range l.States() {
		if guard, ends := l.Terminates(state); ends {
			system.Terminating = append(system.Terminating, terminationJSON{state, guard})
		}
	}
	encoder := json.NewEncoder(to)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(system)
}
