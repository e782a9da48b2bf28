package value

import (
	"regexp"
	"strconv"
	"strings"
)

// A comma between digits is a decimal mark, and parts no names.
var listedName = regexp.MustCompile(`\s*("(?:\\.|[^"\\])*")\s*(?:[;,]|$)|(?:\d,\d|[^;,|、；，\n])+`)

// Only in small letters: "O" is a temper of aluminium.
var orWord = regexp.MustCompile(`\s(?:or|oder|ou|o|oppure|lub|albo|veya)\s`)

// ParseNames reads a list such as "DC03 1,5; DC04 1,5" or "DC03 or DC04". A name in quotes is taken as it is.
func ParseNames(text string) []string {
	var names []string
	for _, match := range listedName.FindAllStringSubmatch(text, -1) {
		if quoted, err := strconv.Unquote(match[1]); err == nil {
			names = append(names, quoted)
			continue
		}
		for _, name := range orWord.Split(match[0], -1) {
			if name = strings.TrimSpace(name); name != "" {
				names = append(names, name)
			}
		}
	}
	return names
}

// JoinNames is the reverse of ParseNames.
func JoinNames(names []string) string {
	written := make([]string, len(names))
	for i, name := range names {
		read := ParseNames(name)
		if written[i] = name; len(read) != 1 || read[0] != name || strings.Contains(name, `"`) {
			written[i] = strconv.Quote(name)
		}
	}
	return strings.Join(written, "; ")
}
