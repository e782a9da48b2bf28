package cli

import (
	"fmt"
	"io"
	"strings"

	"slitplan/app/locale"
	"slitplan/solver"
	"slitplan/solver/model"
)

// progressLine rewrites one line of a terminal. It uses no escape codes, which older Windows consoles lack.
type progressLine struct {
	to        io.Writer
	objective model.Objective
	length    int
}

func (l *progressLine) show(progress solver.Progress) {
	var english locale.Locale
	text := fmt.Sprintf("%5.1f s  ", progress.Elapsed.Seconds())
	switch {
	case !progress.Found:
		text += "looking for a first plan"
	case progress.MissingKg > 0:
		text += fmt.Sprintf("%s kg cut, %s kg missing", english.Weight(progress.WeightKg), english.Weight(progress.MissingKg))
	case l.objective == model.LeastLost:
		text += fmt.Sprintf("%s kg lost, at most %s kg above the best",
			english.Weight(progress.Value), english.Weight(max(0, progress.Value-progress.Bound)))
	case progress.Bound > 0:
		gap := max(0, progress.Value/progress.Bound-1)
		text += fmt.Sprintf("%s kg cut, within %s of the best", english.Weight(progress.WeightKg), english.Percent(gap, 2))
	default:
		text += english.Weight(progress.WeightKg) + " kg cut"
	}
	text += "  (Ctrl-C stops)"
	fmt.Fprintf(l.to, "\r%-*s", l.length, text)
	l.length = max(l.length, len(text))
}

func (l *progressLine) clear() {
	if l.length > 0 {
		fmt.Fprintf(l.to, "\r%s\r", strings.Repeat(" ", l.length))
	}
}
