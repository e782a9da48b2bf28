package shop

// Earlier is the part of an earlier plan that is still valid.
type Earlier struct {
	Pieces []Piece
	// So many rolls may change without need, each where that saves ChangeKg.
	Spare    int
	ChangeKg float64
	// Fixed means that no roll may change at all.
	Fixed bool
}

// Changed counts the earlier rolls that are not among these pieces.
func (e *Earlier) Changed(pieces []Piece) int {
	gone, _ := Without(e.Pieces, pieces)
	return Rolls(gone)
}

// Divide returns those of the pieces that were there earlier, and the others.
func (e *Earlier) Divide(pieces []Piece) (kept, added []Piece) {
	added, _ = Without(pieces, e.Pieces)
	kept, _ = Without(pieces, added)
	return kept, added
}
