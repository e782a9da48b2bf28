package tags

import (
	"bufio"
	"cmp"
	"errors"
	"io"
)

// ErrEnough ends a walk early, as a success.
var ErrEnough = errors.New("enough")

// Walk visits each tag, comments and raw text too, and fails if the document is incomplete.
func Walk(r io.Reader, visit func(*Tag) error) error {
	var t Tag
	var err error
	depth, opened := 0, false
	scanner := newScanner(r)
	for err == nil && scanner.Scan() {
		if t = parseTag(scanner.Bytes()); t.Opens {
			depth, opened = depth+1, true
		}
		if t.Closes {
			depth--
		}
		err = visit(&t)
	}
	switch err = cmp.Or(err, scanner.Err()); {
	case errors.Is(err, ErrEnough):
		return nil
	case errors.Is(err, bufio.ErrTooLong):
		return ErrTooLong
	case err == nil && (depth != 0 || !opened):
		return io.ErrUnexpectedEOF
	}
	return err
}

// Skipper passes over an element with all that is in it.
type Skipper struct{ depth int }

// Start skips the element that the tag opens.
func (s *Skipper) Start(t *Tag) {
	if t.Opens && !t.Closes {
		s.depth = 1
	}
}

// Skips must see each tag that follows.
func (s *Skipper) Skips(t *Tag) bool {
	if s.depth == 0 {
		return false
	}
	if t.Opens {
		s.depth++
	}
	if t.Closes {
		s.depth--
	}
	return true
}
