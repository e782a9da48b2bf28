package pack

import "math"

// factor replaces the covariance by its Cholesky factor, with the diagonal inverted.
func (m *moments) factor(n int) {
	c := &m.covariance
	for i := range n {
		for j := range i + 1 {
			sum := c[i][j]
			for k := range j {
				sum -= c[i][k] * c[j][k]
			}
			if j < i {
				c[i][j] = sum * c[j][j]
			} else {
				c[i][i] = 1 / math.Sqrt(max(sum, 1e-14*c[i][i], 1e-300))
			}
		}
	}
}

// whiten expresses a deviation in independent standard deviations. The covariance must be factored.
func (m *moments) whiten(v *vector, n int) (white vector) {
	for i := range n {
		sum := v[i]
		for k, factor := range m.covariance[i][:i] {
			sum -= factor * white[k]
		}
		white[i] = sum * m.covariance[i][i]
	}
	return white
}

// unwhiten completes the division by the covariance that whiten began.
func (m *moments) unwhiten(white *vector, n int) (v vector) {
	for i := n - 1; i >= 0; i-- {
		sum := white[i]
		for k := i + 1; k < n; k++ {
			sum -= m.covariance[k][i] * v[k]
		}
		v[i] = sum * m.covariance[i][i]
	}
	return v
}

func (v *vector) square(n int) (sum float64) {
	for _, x := range v[:n] {
		sum += x * x
	}
	return sum
}
