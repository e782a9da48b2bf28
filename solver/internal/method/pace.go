package method

// pace remembers a part's gap at two earlier times, so that what it has closed lately is known.
type pace struct {
	marked       int64 // the work at the newer mark
	older, newer float64
}

func (p *pace) note(spent int64, gap float64) {
	if float64(spent) >= markGrowth*float64(p.marked) {
		p.marked, p.older, p.newer = spent, p.newer, gap
	}
}

// Gap is the part's claim on time. It is 0 with the part's own gap, less than that while it is stuck, and more while it closes.
func (s *Strongest) Gap() float64 {
	gap, spent := s.Part.Gap(), s.chores.searched
	for _, ch := range s.chores.list {
		spent += ch.spent
	}
	if s.pace.note(spent, gap); !s.Best.Complete() || s.chores.searched < youth {
		return gap
	}
	return min(stuckClaim*gap+closingClaim*max(0, s.pace.older-gap), mostClaim*gap)
}
