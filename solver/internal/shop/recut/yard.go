package recut

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"slitplan/solver/internal/shop"
)

// yard is the fresh rolls that a search may use.
type yard struct {
	places []place // by kind, shortest first
	rows   map[*shop.Kind]*row
	kinds  []*row
}

type place struct {
	Stock             int
	Length            float64
	perRun, perLength float64 // its charges
	steel             float64 // the cost of a unit of its length
}

// row is the places of one kind.
type row struct {
	kind              *shop.Kind
	first, end        int
	shortest, longest float64 // of its runs; the longest that is less than a roll
	leastPerLength    float64
	liked             []int // its places, those first that a run which is rewound should take
}

// spot is a fresh place or a begun roll of a state.
type spot struct {
	index int
	begun bool
}

func (at spot) roll(s *Search, st *state) begun {
	if at.begun {
		return st.begun[at.index]
	}
	return begun{place: at.index, length: s.places[at.index].Length, runs: s.Stocks[s.places[at.index].Stock].Kind.MaxRuns}
}

func (s *Search) loadPlaces(stocks []int) {
	s.yard = yard{places: s.places[:0], rows: map[*shop.Kind]*row{}, kinds: s.kinds[:0]}
	liking, long := make([]float64, len(stocks)), s.RollKg > 0 || s.Below(2) == 0
	for i, number := range stocks {
		stock := &s.Stocks[number]
		p := place{Stock: number, Length: stock.Length, steel: stock.Rate * stock.Kind.Mm}
		if s.Charge != nil {
			p.perRun, p.perLength = s.Charge(number)
		}
		if s.rows[stock.Kind] == nil {
			s.rows[stock.Kind] = &row{kind: stock.Kind, first: i, shortest: math.Inf(1), leastPerLength: math.Inf(1)}
			s.kinds = append(s.kinds, s.rows[stock.Kind])
		}
		r := s.rows[stock.Kind]
		s.places, r.end, r.liked = append(s.places, p), i+1, append(r.liked, i)
		r.shortest, r.longest = min(r.shortest, stock.Shortest()), stock.Length-stock.Kind.LeastRemainder()
		r.leastPerLength = min(r.leastPerLength, p.steel+p.perLength)
		liking[i] = p.perRun + s.Length*(p.perLength+stock.Kind.Mm*(stock.Rate+s.lossRate*stock.LossWKg*float64(min(1, len(s.LossLimits)))))
		if liking[i] += 1e-3 * s.Share(); long {
			liking[i] -= 1e-3 * stock.Length
		}
	}
	for _, r := range s.kinds {
		slices.SortFunc(r.liked, func(a, b int) int { return cmp.Compare(liking[a], liking[b]) })
	}
}

// around returns the row's unused places that are next below this length, and next from it on; -1 where there is none.
func (s *Search) around(st *state, r *row, length float64) (below, above int) {
	above = r.first + sort.Search(r.end-r.first, func(i int) bool { return s.places[r.first+i].Length >= length })
	for below = above - 1; below >= r.first && st.left[below] == 0; {
		below--
	}
	for above < r.end && st.left[above] == 0 {
		above++
	}
	if below < r.first {
		below = -1
	}
	if above == r.end {
		above = -1
	}
	return below, above
}

// roomFor returns a roll that may be left after a run of this length: a begun one if possible. Failing that,
// it returns one on which another run must follow.
func (s *Search) roomFor(st *state, r *row, setting *shop.Setting, length float64) (at spot, found bool) {
	kind := r.kind
	for _, remainder := range [2]float64{kind.MinRewind, kind.MinRun} {
		runs := 1
		if remainder < kind.MinRewind {
			runs = 2
		}
		for i := range st.begun {
			if roll := &st.begun[i]; roll.setting == setting && roll.length >= length+remainder && roll.runs >= runs &&
				(st.owing < 0 || st.owing == i) {
				return spot{i, true}, true
			}
		}
		if st.owing >= 0 || kind.MaxRuns < runs || s.places[r.end-1].Length < length+remainder {
			continue
		}
		for _, i := range r.liked {
			if st.left[i] > 0 && s.places[i].Length >= length+remainder {
				return spot{index: i}, true
			}
		}
	}
	return spot{}, false
}
