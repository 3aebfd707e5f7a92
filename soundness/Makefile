# Checks every proof with Coq 8.16 and std++, and that none rests on an axiom or an admitted lemma.

SOURCES := $(wildcard *.v proofs/*.v statements/*.v tie/*.v)

check: Checked.vo
	@cat assumptions.out
	@grep -qx 'Closed under the global context' assumptions.out

%.vo: %.v
	timeout 600 coqc -q -noglob -Q . Aptc $< >/dev/null

.depend: $(SOURCES)
	coqdep -Q . Aptc $^ >$@

clean:
	find . \( -name '*.vo' -o -name '*.vo[ks]' -o -name '.*.aux' -o -name '.*.cache' -o -name .depend -o -name '*.out' \) -delete

.PHONY: check clean
.DELETE_ON_ERROR:

include .depend
