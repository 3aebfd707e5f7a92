package bpel

import (
	"math/big"
	"slices"
)

// Scopes with the same parent are peers. One depends on another if a path of control leads from
// something within the other to something within it. Compensation runs against that order.

// precedence gives the moments that directly follow each moment.
type precedence map[moment][]moment

// peerOf gives the peer of s that holds an activity, or nil.
func (s *scope) peerOf(a *activity) *scope {
	for at := range a.ancestry() {
		if peer, ok := at.form.(*scope); ok && peer.parent == s.parent {
			return peer
		}
	}
	return nil
}

// nextPeers gives the first other peers on the paths that start at some moments of s.
func (later precedence) nextPeers(s *scope, from ...moment) (peers []*scope) {
	seen := map[moment]bool{}
	for ; len(from) > 0; from = from[1:] {
		for _, next := range later[from[0]] {
			if seen[next] {
				continue
			}
			seen[next] = true
			if peer := s.peerOf(next.activity); peer == nil {
				from = append(from, next)
			} else if peer != s {
				peers = append(peers, peer)
			}
		}
	}
	return peers
}

// dependents gives the numbers of the peers that depend on s, directly or not. It holds that of s
// only if s lies on a cycle.
func (later precedence) dependents(s *scope) *big.Int {
	if s.dependents == nil {
		s.dependents = new(big.Int)
		exits := each(leaving(s.node), func(l *link) moment { return moment{l.source, true} })
		for _, peer := range later.nextPeers(s, append(exits, moment{s.node, true})...) {
			s.dependents.SetBit(s.dependents, peer.number, 1)
			s.dependents.Or(s.dependents, later.dependents(peer))
		}
	}
	return s.dependents
}

func (later precedence) dependsOn(s, other *scope) bool {
	return later.dependents(other).Bit(s.number) == 1
}

// checkPeers refuses peers that depend on each other. One of them has a link that leaves it.
func (r *reader) checkPeers() {
	for _, l := range r.links {
		for at := l.source; !declares(at, l); at = at.parent {
			s, ok := at.form.(*scope)
			if !ok || s.parent == nil {
				continue
			}
			r.later.dependents(s)
			if i := slices.IndexFunc(s.parent.enclosed, func(p *scope) bool { return p.dependents != nil && r.later.dependsOn(p, p) }); i >= 0 {
				e := s.parent.enclosed[i].element
				r.refusef(e, "links make %s and a scope beside it depend on each other, so they have no order of compensation", describe(e))
				return
			}
		}
	}
}

// stages puts a group of peers in an order of compensation. It cuts that wherever all the scopes
// before the cut depend on all those after it.
func (later precedence) stages(group []*scope) (stages [][]*scope) {
	rank := map[*scope]int{}
	for _, s := range group {
		for _, other := range group {
			rank[s] += int(later.dependents(s).Bit(other.number))
		}
	}
	group = slices.SortedStableFunc(slices.Values(group), func(a, b *scope) int { return rank[a] - rank[b] })
	start := 0
	for i := range group {
		free := func(s *scope) bool {
			return slices.ContainsFunc(group[start:i+1], func(first *scope) bool { return !later.dependsOn(first, s) })
		}
		if !slices.ContainsFunc(group[i+1:], free) {
			stages, start = append(stages, group[start:i+1]), i+1
		}
	}
	return stages
}
