package project

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"iter"
	"unicode"
	"unicode/utf8"

	"slitplan/solver/model"
)

// encode writes JSON with one roll, order or cut a line, which people and diff tools read best.
func encode[T projectFile | profileFile | model.Job | model.Plan](w io.Writer, document T) error {
	var compact bytes.Buffer
	encoder := json.NewEncoder(&compact)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(document); err != nil {
		return err
	}
	out := bufio.NewWriter(w)
	breakLines(out, escapeControls(compact.Bytes()))
	return out.Flush()
}

// escapeControls escapes the characters that can steer a terminal, and that encoding/json leaves as they are.
func escapeControls(text []byte) []byte {
	safe := make([]byte, 0, len(text))
	for _, char := range string(text) {
		if char > '~' && unicode.In(char, unicode.Cc, unicode.Bidi_Control) {
			safe = fmt.Appendf(safe, `\u%04x`, char)
		} else {
			safe = utf8.AppendRune(safe, char)
		}
	}
	return safe
}

// breakLines starts a line at each field of the outermost object and at each entry of an outermost list of objects.
// A bufio.Writer keeps its first error for Flush.
func breakLines(out *bufio.Writer, compact []byte) {
	var broken []bool // of each open bracket: whether its entries get their own lines
	inTable, start, indent := false, 0, ""
	newLine := func(at int) {
		_, _ = out.Write(compact[start:at])
		_, _ = out.WriteString("\n" + indent)
		start = at
	}
	for i, char := range punctuation(compact) {
		switch char {
		case '{', '[':
			table := char == '[' && compact[i+1] == '{' && !inTable
			if broken = append(broken, table || i == 0); table || i == 0 {
				indent, inTable = indent+" ", table
				newLine(i + 1)
			}
		case '}', ']':
			if broken[len(broken)-1] {
				indent, inTable = indent[1:], false
				newLine(i)
			}
			broken = broken[:len(broken)-1]
		case ',':
			if broken[len(broken)-1] {
				newLine(i + 1)
			}
		}
	}
	_, _ = out.Write(compact[start:])
}

// punctuation yields the brackets and commas of JSON that stand outside its strings, each with its offset.
func punctuation(data []byte) iter.Seq2[int, byte] {
	return func(yield func(int, byte) bool) {
		inText, escaped := false, false
		for i, char := range data {
			switch {
			case inText:
				inText, escaped = escaped || char != '"', !escaped && char == '\\'
			case char == '"':
				inText = true
			case char == '{', char == '}', char == '[', char == ']', char == ',':
				if !yield(i, char) {
					return
				}
			}
		}
	}
}
