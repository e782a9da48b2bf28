package sheet

import (
	"bufio"
	"cmp"
	"errors"
	"io"
)

var errEnough = errors.New("enough rows")

// walk calls start for each opening tag, and end for each closing tag with the text gathered in the <t> and <v>
// tags since the last cell or shared text began.
func (w *workbook) walk(name string, start func(*tag) error, end func(t *tag, text []byte) error) error {
	part, err := w.open(name)
	if err != nil {
		return err
	}
	defer part.Close()
	var t tag
	var text []byte
	depth, tags, inText, phonetic := 0, 0, false, false
	scanner := newTagScanner(part)
	for err == nil && scanner.Scan() {
		if t = parseTag(scanner.Bytes()); inText {
			text = append(text, t.before...)
		}
		if t.opens {
			depth, tags = depth+1, tags+1
			if string(t.name) == "c" || string(t.name) == "si" {
				text = text[:0]
			}
			phonetic = phonetic || string(t.name) == "rPh"
			inText = !phonetic && (string(t.name) == "t" || string(t.name) == "v")
			err = start(&t)
		}
		if t.closes && err == nil {
			depth--
			inText, phonetic = false, phonetic && string(t.name) != "rPh"
			err = end(&t, text)
		}
		if len(text) > mostEntryBytes {
			return errTooLong
		}
	}
	return walkError(cmp.Or(err, scanner.Err()), depth == 0 && tags > 0)
}

func walkError(err error, complete bool) error {
	switch {
	case errors.Is(err, errEnough):
		return nil
	case errors.Is(err, bufio.ErrTooLong):
		return errTooLong
	case err == nil && !complete:
		return io.ErrUnexpectedEOF
	}
	return err
}
