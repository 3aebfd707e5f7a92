package main

// ignoreClosedPipes has no signal to ignore here.
func ignoreClosedPipes() {}
