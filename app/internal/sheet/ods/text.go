package ods

import (
	"slitplan/app/internal/sheet/grid"
	"slitplan/app/internal/sheet/tags"
)

// textReader gathers the paragraphs of a cell, or of a comment, without its drawings.
type textReader struct {
	grid.Rich
	styles     *styles
	skipper    tags.Skipper
	paragraphs int
	// strikes has an entry for the paragraph, and one for each element that is open in it.
	strikes []grid.Strike
}

func (r *textReader) reset() {
	r.Reset()
	r.paragraphs, r.strikes = 0, r.strikes[:0]
}

func (r *textReader) visit(t *tags.Tag) error {
	const deepest = 100
	name, strike := string(t.Name), grid.AsCell
	if len(r.strikes) > 0 {
		strike = r.strikes[len(r.strikes)-1]
		r.Add(t.Before, strike)
	} else if name != "p" && name != "h" {
		r.skipper.Start(t)
		return nil
	}
	if t.Opens {
		switch name {
		case "p", "h":
			if r.paragraphs++; r.paragraphs > 1 {
				r.Add([]byte("\n"), strike)
			}
		case "s", "tab", "line-break":
			r.Add([]byte(" "), strike)
		case "span":
			if own := r.styles.named(t.Text("style-name")).strike; own != grid.AsCell {
				strike = own
			}
		}
		r.strikes = append(r.strikes, strike)
	}
	if t.Closes && len(r.strikes) > 0 {
		r.strikes = r.strikes[:len(r.strikes)-1]
	}
	if r.Len() > tags.MostEntryBytes || len(r.strikes) > deepest {
		return tags.ErrTooLong
	}
	return nil
}
