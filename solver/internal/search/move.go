package search

const (
	mostRolls = 5 // that one move touches
	mostEdits = 8
	unused    = -1 // as the index of a roll that is still in stock
)

// move is the difference between an assignment and its neighbour, so that the neighbour is judged without being built.
type move struct {
	rolls                            [mostRolls]rollChange
	orders                           [mostEdits]orderChange
	edits                            [mostEdits]edit
	rollCount, orderCount, editCount int
	impossible                       bool
}

type rollChange struct {
	roll          int // in the assignment, or unused
	before, after fill
	newOrders     int
}

type orderChange struct {
	order     int
	kg, lossW float64
}

type edit struct {
	change       int // in move.rolls
	order, count int32
}

// object is a used roll, or an unused one of a stock.
type object struct{ roll, stock int }

func (m *move) reset() { m.rollCount, m.orderCount, m.editCount, m.impossible = 0, 0, 0, false }

// touch makes the object a further roll of the move, and returns its index in the move.
func (m *move) touch(a *Assignment, o object) int {
	change := rollChange{roll: o.roll, before: fill{o.stock, a.ledger.Stocks[o.stock].Room, 0}}
	opened, sameStock := 1, 1
	for _, other := range m.rolls[:m.rollCount] {
		m.impossible = m.impossible || o.roll != unused && other.roll == o.roll
		if other.roll == unused {
			opened++
			if other.before.stock == o.stock {
				sameStock++
			}
		}
	}
	if o.roll != unused {
		change.before = a.rolls[o.roll].fill
	} else if sameStock > a.ledger.Left[o.stock] || a.used+opened > len(a.rolls) {
		m.impossible = true
	}
	change.after = change.before
	m.rolls[m.rollCount] = change
	m.rollCount++
	return m.rollCount - 1
}

// add puts strips on a touched roll, or takes them off.
func (m *move) add(a *Assignment, touched int, order, count int32) {
	change, o := &m.rolls[touched], &a.ledger.Orders[order]
	stock := &a.ledger.Stocks[change.after.stock]
	change.after.rest -= int64(count) * stock.Pitch(o)
	change.after.count += int(count)
	if count > 0 {
		change.newOrders++
	}
	crowded := change.roll != unused && len(a.rolls[change.roll].strips)+change.newOrders > cap(a.rolls[change.roll].strips)
	if crowded || !stock.Gives(o) {
		m.impossible = true
	}
	m.edits[m.editCount] = edit{touched, order, count}
	m.editCount++
	i := 0
	for i < m.orderCount && m.orders[i].order != int(order) {
		i++
	}
	if i == m.orderCount {
		m.orders[i] = orderChange{order: int(order)}
		m.orderCount++
	}
	kg := float64(count) * stock.StripKg(o)
	m.orders[i].kg += kg
	m.orders[i].lossW += kg * stock.LossWKg
}

// carry moves one strip between two touched rolls.
func (m *move) carry(a *Assignment, order int32, from, to int) {
	m.add(a, from, order, -1)
	m.add(a, to, order, 1)
}

// fits reports whether the move can be carried out at all, whatever the constraints say.
func (m *move) fits() bool {
	for i := range m.rolls[:m.rollCount] {
		if m.rolls[i].after.rest < 0 {
			return false
		}
	}
	return !m.impossible
}

func (m *move) costChange(a *Assignment) float64 {
	change := 0.0
	for i := range m.rolls[:m.rollCount] {
		change += a.costOf(m.rolls[i].after) - a.costOf(m.rolls[i].before)
	}
	return change
}
