package vocabulary

import "testing"

// Accents do not count, so French "livré" (delivered) would meet Portuguese "livre" (free).
func TestNoWordIsInOppositeLists(t *testing.T) {
	for _, pair := range [][2]List{{Taken, Left}, {Blocked, Plannable}, {Finished, Plannable}, {Yes, No}} {
		for word := range known().lists[pair[0]] {
			if known().lists[pair[1]][word] {
				t.Errorf("%q is both %s and %s", word, pair[0], pair[1])
			}
		}
	}
}
