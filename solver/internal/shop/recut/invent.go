package recut

import (
	"cmp"
	"math"
	"slices"

	"slitplan/solver/internal/problem"
	"slitplan/solver/internal/shop"
	"slitplan/solver/internal/shop/fill"
)

func (s *Search) addSeeds(lead int32) {
	s.spent += 3 * len(s.Seeds)
	for i := range s.Seeds {
		seed := &s.Seeds[i]
		if s.rows[seed.Setting.Kind] != nil &&
			slices.ContainsFunc(seed.Strips, func(strip shop.Strip) bool { return strip.Order == lead }) {
			s.addLayout(seed.Layout, lead)
		}
	}
}

func (s *Search) emptyPool() {
	for _, o := range s.active {
		s.orders[o].active = false
	}
	if s.pool, s.active = s.pool[:0], s.active[:0]; s.listed == nil {
		s.listed = map[uint64]bool{}
	}
	clear(s.listed)
}

func (s *Search) addLayout(layout shop.Layout, lead int32) {
	p := pooled{Layout: layout, row: s.rows[layout.Setting.Kind], hash: layout.Hash(), reduced: s.LengthCost(&layout, 0)}
	key := p.hash + problem.Mix(uint64(layout.Setting.Kind.First))
	if s.spent += 30; s.listed[key] {
		return
	}
	p.Strips = slices.Clone(p.Strips)
	for i, strip := range p.Strips {
		order := &s.orders[strip.Order]
		if p.reduced -= order.slope() * s.StripsMm(strip); !order.active {
			order.active, s.active = true, append(s.active, strip.Order)
		}
		if strip.Order == lead {
			p.leads, p.Strips[0], p.Strips[i] = true, strip, p.Strips[0]
		}
	}
	s.listed[key], s.pool = true, append(s.pool, p)
}

// invent draws a roll and a length for the lead, and pools the layout that suits the state best there.
func (s *Search) invent(st *state, lead int32) {
	roll, found := s.drawRoll(st, lead)
	if !found {
		return
	}
	setting, order := roll.setting, &s.orders[lead]
	alone, given := shop.Layout{Setting: setting, Part: shop.Span{Max: math.Inf(1)}}, shop.Strip{Order: lead}
	if st.owing < 0 {
		alone.Part = setting.Kind.Parts[lead]
	}
	length := s.drawLength(st, &alone, roll, lead)
	if !(length > 0) || math.IsInf(length, 1) || !alone.Divides(length) {
		return
	}
	if st.owing < 0 {
		stripKg := length * order.mm
		most := min(fill.Within(order.most-st.got[lead], stripKg), setting.MostStrips(&s.Orders[lead]))
		given.Count = min(most, max(1, fill.Within(order.aim-st.got[lead]+s.Share()*s.Share()*stripKg+shop.SlackKg, stripKg)))
		if given.Count == 0 {
			return
		}
		if s.Share() < fewerShare {
			given.Count = 1 + int32(s.Below(int(given.Count)))
		}
	}
	task := fill.Task{Setting: setting, Given: given, Offers: s.offersAt(st, &alone, given, length), Floor: math.Inf(-1), Nodes: nodes}
	result := s.fill.Best(s.Problem, task)
	s.spent += result.Work
	if layout, allowed := s.Combine(setting, result.Strips); allowed {
		s.addLayout(layout, lead)
	}
}

// drawRoll returns a roll with a setting that serves the lead. It prefers kinds that the relaxation likes.
func (s *Search) drawRoll(st *state, lead int32) (roll begun, found bool) {
	const tries = 30
	if st.owing >= 0 {
		return st.begun[st.owing], true
	}
	for i := 0; i < tries && len(s.places) > 0; i++ {
		s.spent += 6
		at, setting := spot{index: s.Below(len(s.places))}, (*shop.Setting)(nil)
		if len(st.begun) > 0 && s.Below(5) == 0 {
			at = spot{s.Below(len(st.begun)), true}
		} else if len(s.Seeds) > 0 && s.Share() < seededShare {
			if seed := s.Seeds[s.Below(len(s.Seeds))].Setting; s.rows[seed.Kind] != nil {
				r := s.rows[seed.Kind]
				at.index, setting = r.first+s.Below(r.end-r.first), seed
			}
		}
		roll = at.roll(s, st)
		if settings := s.Stocks[s.places[roll.place].Stock].Kind.Settings; !at.begun {
			if st.left[at.index] == 0 || len(settings) == 0 {
				continue
			}
			roll.setting = cmp.Or(setting, &settings[s.Below(len(settings))])
		}
		if roll.setting.Serves(lead) && roll.setting.Fits(&s.Orders[lead]) {
			return roll, true
		}
	}
	return roll, false
}

// drawLength returns a length at which some strips meet the lead, or else the roll's whole length.
func (s *Search) drawLength(st *state, alone *shop.Layout, roll begun, lead int32) float64 {
	kind, order := alone.Setting.Kind, &s.orders[lead]
	longest := roll.length - kind.MinRewind
	if roll.runs > 1 {
		longest = roll.length - kind.LeastRemainder()
	}
	need := (order.aim - st.got[lead]) / order.mm
	closing := func(longest float64) float64 {
		return need / min(math.Ceil(need/longest)+float64(s.Few()), float64(max(1, alone.Setting.MostStrips(&s.Orders[lead]))))
	}
	if longest >= kind.MinRun && need > 0 && s.Share() < stopShare {
		below, above := alone.Around(min(max(closing(longest), kind.MinRun), longest))
		if above > longest || below >= kind.MinRun && s.Below(2) == 0 {
			return below
		}
		return above
	}
	if r := s.rows[kind]; roll.first == nil && s.Share() < matchedShare {
		below, above := s.around(st, r, closing(s.places[r.end-1].Length))
		if i := [2]int{below, above}[s.Below(2)]; i >= 0 {
			return s.places[i].Length
		}
	}
	return roll.length
}

// offersAt lists the strips that may join the given ones at one number of parts, with what they gain by the search's guess.
func (s *Search) offersAt(st *state, alone *shop.Layout, given shop.Strip, length float64) []fill.Offer {
	setting, reel, fewest := alone.Setting, 0.0, alone.Parts(length)
	if given.Count > 0 {
		reel = s.Orders[given.Order].Reel
	}
	parts := fewest + float64(s.Below(4))
	if parts > float64(setting.Kind.MaxParts) || length/parts < alone.Part.Min {
		parts = fewest
	}
	s.offers = s.offers[:0]
	step := 1 + len(setting.Orders)/mostOffered
	for i := s.Below(step); i < len(setting.Orders); i += step {
		o := setting.Orders[i]
		if !s.orders[o].offered {
			continue
		}
		part, own := setting.Kind.Parts[o], s.Orders[o].Reel
		tooLong := length/parts > part.Max && (part.Min+alone.Part.Min > 0 || length > part.Max*float64(setting.Kind.MaxParts))
		if length/parts < part.Min || tooLong || own != 0 && own != cmp.Or(reel, own) {
			continue
		}
		reel = cmp.Or(reel, own)
		got := st.got[o]
		if o == given.Order {
			got += float64(given.Count) * length * s.orders[o].mm
		}
		s.offerOrder(o, got, length, s.LostWeight*setting.Saves[o])
	}
	s.spent += 2*len(setting.Orders)/step + 10*len(s.offers)
	return s.offers
}

// offerOrder offers the strips that leave the order well open, and as bundles those that bring it next to its aim.
func (s *Search) offerOrder(o int32, got, length, saves float64) {
	order := &s.orders[o]
	stripKg := length * order.mm
	most := fill.Within(order.most-got, stripKg)
	if most == 0 {
		return
	}
	before := order.value(got)
	gain := func(count int32) float64 {
		kg := float64(count) * stripKg
		return (saves*kg + before - order.value(min(got+kg, order.most))) / length
	}
	below := min(most, fill.Within(order.aim-got, stripKg))
	open := below
	if got+float64(below)*stripKg+max(order.lightest, stripKg/2) > order.aim {
		open--
	}
	if open > 0 {
		s.offers = append(s.offers, fill.Offer{Order: o, Most: open, Gain: gain(min(open, 2)) / float64(min(open, 2))})
	}
	surplus := most
	if got < order.aim {
		for count := max(open+1, 1); count <= min(most, below+1); count++ {
			s.offers = append(s.offers, fill.Offer{Order: o, Most: count, Gain: gain(count), Bundle: true})
		}
		surplus = 0
	}
	if surplus > 0 {
		s.offers = append(s.offers, fill.Offer{Order: o, Most: surplus, Gain: (saves - order.over) * order.mm})
	}
}
