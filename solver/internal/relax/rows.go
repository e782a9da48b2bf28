package relax

import "slitplan/solver/internal/problem"

type rowKind int

const (
	needRow rowKind = iota
	capRow
	lossRow
)

// row is a rule as a row of the master: scale × the columns' sum is at least scale × target.
type row struct {
	kind          rowKind
	index         int // of the order or the group
	target, scale float64
}

func (r row) price(p Prices) []float64 { return [...][]float64{p.Kg, p.Cap, p.Loss}[r.kind] }

// rowMap puts a ledger into the master's terms, scaled so that entries and costs are near 1.
type rowMap struct {
	ledger                *problem.Ledger
	rows                  []row
	rowOf                 [3]map[int]int32 // by kind and index
	target, shortfallCost []float64
	costScale             float64
}

func newRowMap(l *problem.Ledger, proof bool) rowMap {
	m := rowMap{ledger: l, rowOf: [3]map[int]int32{{}, {}, {}}, costScale: 1}
	kgPerUm, rollKg, dearest, stocks := 0.0, 0.0, 0.0, 0.0
	for s := range l.Stocks {
		stock := &l.Stocks[s]
		kgPerUm, rollKg, dearest, stocks = kgPerUm+stock.KgPerUm, rollKg+stock.Kg, max(dearest, stock.Cost), stocks+1
	}
	kgPerUm, rollKg = kgPerUm/stocks, rollKg/stocks
	m.costScale = rollKg * l.CostPerKg
	// A shortfall must cost more than the dearest roll, even for an order far lighter than a strip.
	shortfall := func(kg, urgency float64) float64 {
		return shortfallRolls*dearest/m.costScale + shortfallPerKg*kg/rollKg*min(urgency, mostUrgency)
	}
	open := l.Open()
	openGroups := map[int]bool{}
	for _, o := range open {
		order := &l.Orders[o]
		unit := min(l.LeastNeed(o), kgPerUm*float64(order.Width))
		m.add(row{needRow, o, l.LeastNeed(o), 1 / unit}, shortfall(unit, order.Urgency))
		if allowance := l.Allowance(o); proof && len(open) <= mostCapRows && order.Capped() {
			m.add(row{capRow, o, -allowance - problem.Tolerance, 1 / (kgPerUm * float64(order.Width))}, shortfall(rollKg, mostUrgency))
		}
		openGroups[order.Group] = true
	}
	allowances, exact := l.LossAllowances()
	for group, allowance := range allowances {
		if openGroups[group] && (exact[group] || !proof) {
			m.add(row{lossRow, group, -allowance, 10 / (rollKg * l.LossLimits[group])}, shortfall(rollKg, 1))
		}
	}
	return m
}

func (m *rowMap) add(r row, shortfallCost float64) {
	// Targets are lowered by uneven specks, or the simplex would stall on ties. Bounds use the true ones.
	speck := 1e-8 * float64(1+problem.Mix(uint64(len(m.rows)))%64) / 8
	m.rowOf[r.kind][r.index] = int32(len(m.rows))
	m.rows, m.shortfallCost = append(m.rows, r), append(m.shortfallCost, shortfallCost)
	m.target = append(m.target, r.target*r.scale-speck)
}

func (m *rowMap) column(cut problem.Cut) column {
	l, stock := m.ledger, &m.ledger.Stocks[cut.Stock]
	col := column{cost: l.RollCost(cut.Stock, cut.Strips) / m.costScale, entries: make([]entry, 0, len(cut.Strips))}
	put := func(kind rowKind, index int, value float64) {
		if r, has := m.rowOf[kind][index]; has {
			col.entries = append(col.entries, entry{r, value * m.rows[r].scale})
		}
	}
	for _, strip := range cut.Strips {
		o, order := int(strip.Order), &l.Orders[strip.Order]
		kg := float64(strip.Count) * stock.StripKg(order)
		needed := min(kg, l.LeastNeed(o))
		put(needRow, o, needed)
		put(capRow, o, -kg)
		if order.Group >= 0 {
			put(lossRow, order.Group, -needed*l.LossAbove(order.Group, stock.LossWKg))
		}
	}
	return col
}

func (m *rowMap) readDuals(from *master, to Prices) {
	for i, r := range m.rows {
		r.price(to)[r.index] = max(0, from.dual[i]) * r.scale * m.costScale
	}
}

// worthOfTargets is what the layouts of any complete plan are worth at least.
func (m *rowMap) worthOfTargets(prices Prices) float64 {
	worth := 0.0
	for _, r := range m.rows {
		worth += r.price(prices)[r.index] * r.target
	}
	return worth
}
