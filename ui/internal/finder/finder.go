// Package finder receives the files that macOS asks the program to open. Other systems pass them as arguments.
package finder

import (
	"os"
	"slices"
)

// Only the main thread uses these.
var (
	early   []string
	handler func(paths []string)
)

// Listen adds to the program's arguments the files that were asked for while it started, and hands all later ones to open.
func Listen(arguments []string, open func(paths []string)) []string {
	paths := slices.Clone(arguments)
	for _, path := range early {
		// macOS repeats the arguments, with their folders.
		if !slices.ContainsFunc(arguments, func(argument string) bool { return isSameFile(argument, path) }) {
			paths = append(paths, path)
		}
	}
	early, handler = nil, open
	return paths
}

func receive(paths []string) {
	if handler == nil {
		early = append(early, paths...)
	} else {
		handler(paths)
	}
}

func isSameFile(a, b string) bool {
	first, errFirst := os.Stat(a)
	second, errSecond := os.Stat(b)
	return errFirst == nil && errSecond == nil && os.SameFile(first, second)
}
