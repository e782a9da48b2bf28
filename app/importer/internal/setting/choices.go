package setting

import (
	"crypto/sha256"
	"fmt"
	"slices"

	"slitplan/app/internal/vocabulary"
	"slitplan/solver/model"
)

// Choices is all that the planner has settled, now and before.
type Choices struct {
	Flags List
	// Memory holds earlier choices by MemoryKey.
	Memory map[string]List
}

// MemoryKey names a table by its kind and the keys of its headers.
func MemoryKey(kind model.Table, headerKeys string) string {
	sum := sha256.Sum256([]byte(headerKeys))
	return fmt.Sprintf("%s %x", kind, sum[:8])
}

// Remembered returns the earlier choices for a table with these headers.
func (c Choices) Remembered(kind model.Table, headerKeys string) List {
	return c.Memory[MemoryKey(kind, headerKeys)]
}

// NamedHeaders returns the keys of the headers that the planner has mapped, which make a row a header row.
func (c Choices) NamedHeaders() map[string]bool {
	all := slices.Clone(c.Flags)
	for _, remembered := range c.Memory {
		all = append(all, remembered...)
	}
	names := map[string]bool{}
	for _, s := range all {
		if _, _, header := Parts(s); s.Flag == Map && vocabulary.Key(header) != "" {
			names[vocabulary.Key(header)] = true
		}
	}
	return names
}
