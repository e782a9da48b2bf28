package sheet

import (
	"bufio"
	"bytes"
	"errors"
	"html"
	"io"
	"slices"
	"strconv"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// mostEntryBytes is far above the 32,767 characters that Excel allows in a cell.
const mostEntryBytes = 4 << 20

var errTooLong = errors.New("an entry is too long")

// tag is a tag of a worksheet, with the text before it. Its slices last until the next tag is read.
// Worksheets are scanned by hand because encoding/xml alone takes longer than a whole import may.
type tag struct {
	before, name, attributes []byte
	// An empty tag, such as <v/>, both opens and closes.
	opens, closes bool
}

func newTagScanner(r io.Reader) *bufio.Scanner {
	scanner := bufio.NewScanner(transform.NewReader(r, unicode.BOMOverride(transform.Nop)))
	scanner.Buffer(make([]byte, 64<<10), mostEntryBytes)
	scanner.Split(func(data []byte, atEnd bool) (int, []byte, error) {
		start := bytes.IndexByte(data, '<')
		if start < 0 {
			return 0, nil, nil
		}
		if length := tagLength(data[start:]); length > 0 {
			return start + length, data[:start+length], nil
		}
		if atEnd {
			return 0, nil, io.ErrUnexpectedEOF
		}
		return 0, nil, nil
	})
	return scanner
}

const rawOpening, rawClosing = "<![CDATA[", "]]>"

// tagLength returns 0 for a tag that has not ended yet.
func tagLength(data []byte) int {
	if len(data) > 1 && data[1] == '!' {
		closing := "-->"
		if bytes.HasPrefix(data, []byte(rawOpening)) {
			closing = rawClosing
		}
		if end := bytes.Index(data, []byte(closing)); end >= 0 {
			return end + len(closing)
		}
		return 0
	}
	var quote byte
	for i, c := range data {
		switch {
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case c == '>':
			return i + 1
		case c == '"' || c == '\'':
			quote = c
		}
	}
	return 0
}

// parseTag drops the name's prefix. A comment or a declaration neither opens nor closes; raw text has no name.
func parseTag(token []byte) tag {
	start := bytes.IndexByte(token, '<')
	t, inside := tag{before: token[:start]}, token[start+1:len(token)-1]
	if bytes.IndexByte(t.before, '&') >= 0 {
		t.before = []byte(html.UnescapeString(string(t.before)))
	}
	switch {
	case len(inside) == 0 || inside[0] == '!' || inside[0] == '?':
		if raw, ok := bytes.CutPrefix(token[start:], []byte(rawOpening)); ok {
			t.before = slices.Concat(t.before, raw[:len(raw)-len(rawClosing)])
		}
		return t
	case inside[0] == '/':
		t.closes, inside = true, inside[1:]
	case inside[len(inside)-1] == '/':
		t.opens, t.closes, inside = true, true, inside[:len(inside)-1]
	default:
		t.opens = true
	}
	first, end := 0, 0
	for ; end < len(inside) && inside[end] > ' '; end++ {
		if inside[end] == ':' {
			first = end + 1
		}
	}
	t.name, t.attributes = inside[first:end], inside[end:]
	return t
}

// all yields the attributes' names and values. Those that matter here hold no entities.
func (t *tag) all(yield func(name, text []byte) bool) {
	first, end, opening := 0, 0, -1
	for i, c := range t.attributes {
		switch {
		case opening >= 0:
			if c != t.attributes[opening] {
				continue
			}
			if !yield(t.attributes[first:end], t.attributes[opening+1:i]) {
				return
			}
			opening = -1
		case c == '"' || c == '\'':
			opening = i
		case c > ' ' && c != '=':
			if i != end {
				first = i
			}
			end = i + 1
		}
	}
}

// attribute returns nil for one that is missing.
func (t *tag) attribute(wanted string) []byte {
	for name, text := range t.all {
		if string(name) == wanted {
			return text
		}
	}
	return nil
}

// number returns 0 for an attribute that is missing.
func (t *tag) number(name string) int {
	text := t.attribute(name)
	if len(text) == 0 {
		return 0
	}
	number, _ := strconv.Atoi(string(text))
	return number
}

func (t *tag) isSet(name string) bool { return isTrue(string(t.attribute(name))) }
