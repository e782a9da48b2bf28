// Package tags scans the XML of workbooks, because encoding/xml alone takes longer than a whole import may.
package tags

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

// MostEntryBytes is far above the 32,767 characters that Excel allows in a cell.
const MostEntryBytes = 4 << 20

// ErrTooLong is the error of a tag or a text above MostEntryBytes.
var ErrTooLong = errors.New("an entry is too long")

// Tag is a tag, with the text before it. Its slices last until the next tag is read. Names have no prefix.
type Tag struct {
	Before, Name []byte
	// An empty tag, such as <v/>, both opens and closes.
	Opens, Closes bool

	attributes []byte
}

func newScanner(r io.Reader) *bufio.Scanner {
	scanner := bufio.NewScanner(transform.NewReader(r, unicode.BOMOverride(transform.Nop)))
	scanner.Buffer(make([]byte, 64<<10), MostEntryBytes)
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
		closing := ">"
		if bytes.HasPrefix(data, []byte(rawOpening)) {
			closing = rawClosing
		} else if bytes.HasPrefix(data, []byte("<!--")) {
			closing = "-->"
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

// parseTag reads a token of the scanner. A comment or a declaration neither opens nor closes; raw text has no name.
func parseTag(token []byte) Tag {
	start := bytes.IndexByte(token, '<')
	t, inside := Tag{Before: token[:start]}, token[start+1:len(token)-1]
	if bytes.IndexByte(t.Before, '&') >= 0 {
		t.Before = []byte(html.UnescapeString(string(t.Before)))
	}
	switch {
	case len(inside) == 0 || inside[0] == '!' || inside[0] == '?':
		if raw, ok := bytes.CutPrefix(token[start:], []byte(rawOpening)); ok {
			t.Before = slices.Concat(t.Before, raw[:len(raw)-len(rawClosing)])
		}
		return t
	case inside[0] == '/':
		t.Closes, inside = true, inside[1:]
	case inside[len(inside)-1] == '/':
		t.Opens, t.Closes, inside = true, true, inside[:len(inside)-1]
	default:
		t.Opens = true
	}
	first, end := 0, 0
	for ; end < len(inside) && inside[end] > ' '; end++ {
		if inside[end] == ':' {
			first = end + 1
		}
	}
	t.Name, t.attributes = inside[first:end], inside[end:]
	return t
}

// All yields the attributes' names and values, with their entities left as they are.
func (t *Tag) All(yield func(name, text []byte) bool) {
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
			if i != end || t.attributes[max(i-1, 0)] == ':' {
				first = i
			}
			end = i + 1
		}
	}
}

// Text returns an attribute, or "" for one that is missing.
func (t *Tag) Text(wanted string) string {
	for name, text := range t.All {
		if string(name) == wanted {
			return html.UnescapeString(string(text))
		}
	}
	return ""
}

// Number returns a whole number, or 0 for an attribute that is missing. It is small enough to be added and multiplied.
func (t *Tag) Number(name string) int {
	text := t.Text(name)
	if text == "" {
		return 0
	}
	number, _ := strconv.ParseInt(text, 10, 30)
	return int(number)
}

// IsSet reports whether an attribute is true.
func (t *Tag) IsSet(name string) bool { return IsTrue(t.Text(name)) }

// IsTrue reads a truth value of XML.
func IsTrue(text string) bool { return text == "1" || text == "true" }
