package project

import (
	"bytes"
	"encoding/json"
)

// tokens reads JSON whose syntax is known to be right. It gives what json.Decoder.Token gives,
// several times as fast, which counts in the time to a first plan.
type tokens struct{ rest []byte }

// more reports whether the open list or object has another entry.
func (t *tokens) more() bool {
	t.rest = bytes.TrimLeft(t.rest, " \t\r\n,:")
	return t.rest[0] != ']' && t.rest[0] != '}'
}

func (t *tokens) take(length int) []byte {
	taken := t.rest[:length]
	t.rest = t.rest[length:]
	return taken
}

func (t *tokens) next() json.Token {
	t.more()
	switch t.rest[0] {
	case '{', '}', '[', ']':
		return json.Delim(t.take(1)[0])
	case '"':
		return t.text()
	}
	switch word := t.take(bytes.IndexAny(t.rest, ",}] \t\r\n")); word[0] {
	case 'n':
		return nil
	case 't', 'f':
		return word[0] == 't'
	default:
		return json.Number(word)
	}
}

func (t *tokens) text() string {
	end, escapes := 1, false
	for ; t.rest[end] != '"'; end++ {
		if t.rest[end] == '\\' {
			end, escapes = end+1, true
		}
	}
	quoted := t.take(end + 1)
	if !escapes {
		return string(quoted[1:end])
	}
	return unquote(quoted)
}

func unquote(quoted []byte) (text string) {
	_ = json.Unmarshal(quoted, &text) // the syntax is right
	return text
}
