// Package evidence finds what columns of numbers say about one another, in any language.
package evidence

import (
	"math"
	"slices"
)

// Series is a column's numbers, row by row. An empty cell is 0.
type Series []float64

// Any reports whether some number is not 0.
func (s Series) Any() bool {
	return slices.ContainsFunc(s, func(number float64) bool { return number != 0 })
}

// Sum adds the numbers up.
func (s Series) Sum() (sum float64) {
	for _, number := range s {
		sum += number
	}
	return sum
}

// Near allows for rounding.
func Near(a, b float64) bool {
	const share, wholeUnits, large = 0.003, 1.5, 100
	return math.Abs(a-b) <= share*math.Abs(a) || math.Abs(a) >= large && math.Abs(a-b) <= wholeUnits
}

// holds allows one row in ten to have been overtyped.
func holds(rows int, inRow func(i int) bool) bool {
	spare := rows / 10
	for i := range rows {
		if !inRow(i) {
			if spare--; spare < 0 {
				return false
			}
		}
	}
	return rows > 0
}

// Equal reports whether two series say the same.
func Equal(a, b Series) bool { return holds(len(a), func(i int) bool { return Near(a[i], b[i]) }) }

// IsSum reports whether the whole is the sum of the parts. A part may stop at 0 where the others exceed the whole.
func IsSum(whole Series, parts ...Series) bool {
	exact, shared := 0, false
	fits := holds(len(whole), func(i int) bool {
		sum, zeros := 0.0, 0
		for _, part := range parts {
			if sum += part[i]; part[i] == 0 {
				zeros++
			}
		}
		if Near(whole[i], sum) {
			exact, shared = exact+1, shared || len(parts)-zeros > 1
			return true
		}
		return zeros > 0 && sum > whole[i] && sum < 1.25*whole[i]
	})
	// A part that is no more than the rounding proves nothing.
	matters := func(part Series) bool {
		for i, number := range part {
			if number != 0 && !Near(whole[i], whole[i]-number) {
				return true
			}
		}
		return false
	}
	return fits && 2*exact > len(whole) && (shared || exact == len(whole)) &&
		!slices.ContainsFunc(parts, func(part Series) bool { return !matters(part) })
}

// Parts returns two to four of the candidates that add up to the whole, or all of them, or nil.
func Parts(whole Series, candidates []Series) []int {
	const mostParts = 4
	within := make([]int, 0, len(candidates))
	for i, part := range candidates {
		if holds(len(whole), func(row int) bool { return part[row] <= 1.25*whole[row] }) {
			within = append(within, i)
		}
	}
	adds := func(chosen []int) bool {
		var parts []Series
		for _, i := range chosen {
			parts = append(parts, candidates[i])
		}
		return IsSum(whole, parts...)
	}
	for size := 2; size <= mostParts && (size == 2 || len(within) <= 12); size++ {
		if found := firstSubset(within, nil, size, adds); found != nil {
			return found
		}
	}
	if len(within) > mostParts && adds(within) {
		return within
	}
	return nil
}

func firstSubset(from, chosen []int, size int, fits func([]int) bool) []int {
	if len(chosen) == size {
		if fits(chosen) {
			return chosen
		}
		return nil
	}
	for i, next := range from {
		if found := firstSubset(from[i+1:], append(slices.Clip(chosen), next), size, fits); found != nil {
			return found
		}
	}
	return nil
}

// IsProduct reports whether the total is the count times the weight of each, in the same unit or in thousands of it.
func IsProduct(total, count, each Series) bool {
	several := slices.ContainsFunc(count, func(n float64) bool { return n > 1 })
	return several && total.Any() && slices.ContainsFunc([]float64{1, 1000}, func(scale float64) bool {
		return holds(len(total), func(i int) bool { return Near(scale*total[i], max(count[i], 1)*each[i]) })
	})
}

// Share is how a series lies within another.
type Share struct {
	// Within is set when no number is negative or much above the whole's, and some is a good part of it.
	Within bool
	// None and All are set when some row has nothing, or all, of the whole.
	None, All bool
}

// ShareOf compares a series with what it may be a part of.
func ShareOf(part, whole Series) (share Share) {
	const overDelivered, goodPart = 1.15, 0.08
	for i := range whole {
		share.Within = share.Within || whole[i] > 0 && part[i] >= goodPart*whole[i]
		share.None = share.None || part[i] == 0 && whole[i] > 0
		share.All = share.All || part[i] > 0 && Near(whole[i], part[i])
	}
	share.Within = share.Within && holds(len(whole), func(i int) bool { return part[i] >= 0 && part[i] <= overDelivered*whole[i] })
	return share
}

// Scatter is the standard deviation of the logarithms of the positive numbers: 0 where they are all equal.
func Scatter(s Series) float64 {
	var count, sum, squares float64
	for _, number := range s {
		if number > 0 {
			log := math.Log(number)
			count, sum, squares = count+1, sum+log, squares+log*log
		}
	}
	if count == 0 {
		return 0
	}
	return math.Sqrt(max(squares/count-sum*sum/(count*count), 0))
}
