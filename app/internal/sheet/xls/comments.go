package xls

// comments joins the three records of a comment: an object, its text, and a note that ties the object to a cell.
type comments struct {
	object int
	texts  map[int]string
}

func (s *sheetReader) readComment(r *record) {
	c := &s.comments
	switch {
	case r.id == recordNote && s.old:
		row, column := r.u16(), r.u16()
		if text := s.text(r, min(r.u16(), len(r.data))).All; row != 0xffff { // which would continue the last
			s.cells.Comment(column, row+1, text)
		}
	case s.old:
	case r.id == recordObj:
		r.skip(6)
		c.object = r.u16()
	case r.id == recordTxO:
		r.skip(10)
		if length := r.u16(); length > 0 {
			r.data = nil
			c.texts[c.object] = s.text(r, length).All
		}
	case r.id == recordNote:
		row, column := r.u16()+1, r.u16()
		r.skip(2)
		s.cells.Comment(column, row, c.texts[r.u16()])
	}
	// A damaged comment does not keep the cells from being read.
	r.short = false
}
