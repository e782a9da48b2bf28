package shop

import (
	"cmp"
	"encoding/binary"
	"math"
	"slices"
	"strconv"

	"slitplan/solver/internal/problem"
	"slitplan/solver/model"
)

// LeastRunKg is the shortest run where the rules name none. No rounding makes nothing of it, which would mean a whole roll.
const LeastRunKg = 0.01

// line is a stock line of the job, while the kinds are formed.
type line struct {
	roll     *model.Roll
	source   int
	material int
	rules    string // equal for lines of one kind
}

func compareLines(a, b line) int {
	return cmp.Or(cmp.Compare(a.material, b.material), cmp.Compare(a.roll.Width, b.roll.Width), cmp.Compare(a.rules, b.rules))
}

func compareRolls(a, b *model.Roll) int {
	useFirst := 0
	if a.UseFirst != b.UseFirst {
		if useFirst = 1; a.UseFirst {
			useFirst = -1
		}
	}
	return cmp.Or(
		cmp.Compare(a.WeightKg, b.WeightKg), useFirst, cmp.Compare(a.PricePerKg, b.PricePerKg),
		cmp.Compare(a.LossWKg, b.LossWKg), cmp.Compare(a.Received, b.Received),
	)
}

// addStocks keeps lines whose rolls are all locked, so that their layouts can be recognised.
func (b *builder) addStocks(materials []*problem.Lines) {
	lines, kinds := b.lines(materials), 0
	for i := range lines {
		if i == 0 || compareLines(lines[i-1], lines[i]) != 0 {
			kinds++
		}
	}
	b.Kinds = make([]Kind, 0, kinds) // stocks and settings point into it
	menus := map[menuKey]*Menu{}
	for i, l := range lines {
		newKind := i == 0 || compareLines(lines[i-1], l) != 0
		if newKind {
			b.addKind(l, menus)
		}
		kind := &b.Kinds[len(b.Kinds)-1]
		if newKind || compareRolls(lines[i-1].roll, l.roll) != 0 {
			b.Stocks = append(b.Stocks, Stock{
				Kind: kind, Kg: l.roll.WeightKg, Length: l.roll.WeightKg / kind.Mm,
				Rate: l.roll.PricePerKg, LossWKg: l.roll.LossWKg, UseFirst: l.roll.UseFirst, Age: age(l.roll.Received),
			})
		}
		stock := &b.Stocks[len(b.Stocks)-1]
		stock.Sources = append(stock.Sources, problem.Source{Roll: l.source, Count: l.roll.Quantity() - b.locked.Taken[l.roll.ID]})
		kind.End = len(b.Stocks)
	}
	for k := range b.Kinds {
		for s := range b.Kinds[k].Settings {
			setting := &b.Kinds[k].Settings[s]
			setting.Settings = append(setting.Settings, setting)
		}
	}
	for _, menu := range b.Menus {
		slices.SortStableFunc(menu.Settings, func(x, y *Setting) int { return cmp.Compare(y.Widest(), x.Widest()) })
	}
}

func age(received model.Date) int {
	const lastDay, secondsADay = 3_000_000, 24 * 3600
	if day, known := received.Time(); known {
		return lastDay - int(day.Unix()/secondsADay)
	}
	return 0
}

func (b *builder) lines(materials []*problem.Lines) (lines []line) {
	for m, material := range materials {
		for _, source := range material.Rolls {
			lines = append(lines, line{&b.job.Rolls[source], source, m, b.rulesKey(&b.job.Rolls[source])})
		}
	}
	slices.SortFunc(lines, func(x, y line) int {
		return cmp.Or(compareLines(x, y), compareRolls(x.roll, y.roll), x.source-y.source)
	})
	return lines
}

// rulesKey is equal for rolls of one width that take the same runs.
func (b *builder) rulesKey(roll *model.Roll) string {
	var key []byte
	put := func(values ...float64) {
		for _, value := range values {
			key = binary.LittleEndian.AppendUint64(key, math.Float64bits(value))
		}
	}
	for _, machine := range b.job.MachinesFor(roll) {
		on, _ := b.job.RulesOn(roll, machine)
		key = strconv.AppendQuote(key, machine)
		put(float64(on.EdgeTrim), float64(on.Kerf), float64(on.MinStrip), float64(on.MaxStrips), float64(len(on.Rest)))
		put(float64(on.MaxRuns), float64(on.MaxParts), on.MinRunKg, on.MinRewindKg)
		for _, rest := range on.Rest {
			put(float64(rest.Min), float64(rest.Max))
		}
	}
	if b.reels && len(key) > 0 {
		key = strconv.AppendFloat(key, b.job.LengthM(roll)/roll.WeightKg, 'g', 13, 64)
	}
	return string(key)
}

func (b *builder) addKind(l line, menus map[menuKey]*Menu) {
	rules, mm := b.job.RulesFor(l.roll), l.roll.Width.Mm()
	b.Kinds = append(b.Kinds, Kind{
		Width: int64(l.roll.Width), Mm: mm, Material: l.material, First: len(b.Stocks),
		MaxRuns: rules.MaxRuns, MaxParts: cmp.Or(rules.MaxParts, math.MaxInt32),
		MinRun: max(rules.MinRunKg, LeastRunKg) / mm, MinRewind: max(rules.MinRewindKg, 2*model.ToleranceKg) / mm, Slack: SlackKg / mm,
	})
	kind := &b.Kinds[len(b.Kinds)-1]
	if kind.Parts = b.Kinds[0].Parts; kind.Parts == nil || b.reels {
		kind.Parts = b.parts(l.roll)
	}
	for _, machine := range b.job.MachinesFor(l.roll) {
		on, _ := b.job.RulesOn(l.roll, machine)
		key := menuKey{l.roll.Material, machine, on.MinStrip}
		if menus[key] == nil {
			menus[key] = b.menu(key)
			menus[key].Material, b.Menus = l.material, append(b.Menus, menus[key])
		}
		s := Setting{
			Kind: kind, Machine: machine, Room: int64(l.roll.Width - 2*on.EdgeTrim + on.Kerf), Kerf: int64(on.Kerf),
			Knives: cmp.Or(on.MaxStrips, model.MaxStripsARoll), Menu: menus[key],
		}
		s.Rests, s.ReuseFrom = problem.JoinRests(on.Rest)
		first := slices.IndexFunc(b.job.Machines, func(m model.Machine) bool { return m.ID == machine })
		for _, part := range [...]int64{int64(first), kind.Width, s.Room, s.Kerf} {
			s.Shape = problem.Mix(s.Shape + uint64(part))
		}
		kind.Settings = append(kind.Settings, s)
	}
}

func (b *builder) parts(roll *model.Roll) []Span {
	parts := make([]Span, len(b.Orders))
	for o := range b.Orders {
		leastKg, mostKg := b.job.CoilRange(roll, &b.job.Orders[b.Orders[o].Source])
		parts[o] = Span{max(0, leastKg-SlackKg) / b.Orders[o].Mm, (mostKg + SlackKg) / b.Orders[o].Mm}
		if hull := &b.Orders[o].Part; len(b.Kinds) == 1 {
			*hull = parts[o]
		} else {
			*hull = Span{min(hull.Min, parts[o].Min), max(hull.Max, parts[o].Max)}
		}
	}
	return parts
}

type menuKey struct {
	material, machine string
	minStrip          model.Width
}

func (b *builder) menu(key menuKey) *Menu {
	menu := &Menu{Saves: make([]float64, len(b.Orders))}
	for o := range b.Orders {
		order := &b.job.Orders[b.Orders[o].Source]
		if !order.Takes(key.material) || !b.job.MayCut(key.machine, order) || order.Width < key.minStrip {
			menu.Saves[o] = math.NaN()
			continue
		}
		menu.Orders, menu.Saves[o] = append(menu.Orders, int32(o)), 1
		if order.Optional {
			menu.Saves[o] -= b.Prices.Filler
		}
		if order.Material != key.material {
			menu.Saves[o] -= b.Prices.Substitute
		}
	}
	return menu
}
