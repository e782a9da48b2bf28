package mip

import (
	"bufio"
	"bytes"
	"context"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"time"
)

// program is a mixed-integer programme whose cost is to be least. No variable is negative.
type program struct {
	variables []variable
	rows      []row
}

type variable struct {
	cost, most float64
	whole      bool
}

type row struct {
	terms    []term
	relation string // "<=", ">=" or "="
	right    float64
}

type term struct {
	index  int // of a variable in a row, or of a row in a column
	factor float64
}

func (p *program) addRow(relation string, right float64, terms ...term) {
	p.rows = append(p.rows, row{terms, relation, right})
}

// addVariable enters it into the rows of its column, at a scale.
func (p *program) addVariable(v variable, scale float64, column ...term) int {
	for _, t := range column {
		p.rows[t.index].terms = append(p.rows[t.index].terms, term{len(p.variables), scale * t.factor})
	}
	p.variables = append(p.variables, v)
	return len(p.variables) - 1
}

// text is the programme in the LP file format.
func (p *program) text() []byte {
	var b bytes.Buffer
	b.WriteString("Minimize\n cost:\n")
	for i, v := range p.variables {
		fmt.Fprintf(&b, " %+.12g x%d\n", v.cost, i)
	}
	b.WriteString("Subject To\n")
	for i, r := range p.rows {
		if len(r.terms) == 0 {
			continue
		}
		fmt.Fprintf(&b, " r%d:\n", i)
		for _, t := range r.terms {
			fmt.Fprintf(&b, " %+.12g x%d\n", t.factor, t.index)
		}
		fmt.Fprintf(&b, " %s %.12g\n", r.relation, r.right)
	}
	b.WriteString("Bounds\n")
	for i, v := range p.variables {
		if !math.IsInf(v.most, 1) {
			fmt.Fprintf(&b, " 0 <= x%d <= %.12g\n", i, v.most)
		}
	}
	b.WriteString("Generals\n")
	for i, v := range p.variables {
		if v.whole {
			fmt.Fprintf(&b, " x%d\n", i)
		}
	}
	b.WriteString("End\n")
	return b.Bytes()
}

type solution struct{ values, duals []float64 }

// solve runs CBC with these commands. The solution is nil if CBC has none by the deadline.
func (p *program) solve(ctx context.Context, deadline time.Time, commands ...string) (*solution, error) {
	folder, err := os.MkdirTemp("", "slitplan-mip")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(folder)
	in, out := filepath.Join(folder, "model.lp"), filepath.Join(folder, "solution.txt")
	if err := os.WriteFile(in, p.text(), 0o600); err != nil {
		return nil, err
	}
	// CBC looks at its clock only now and then.
	const grace = 30 * time.Second
	ctx, cancel := context.WithDeadline(ctx, deadline.Add(grace))
	defer cancel()
	args := []string{in, "timeMode", "elapsed", "seconds", fmt.Sprintf("%.1f", max(time.Until(deadline).Seconds(), 1))}
	args = append(append(args, commands...), "printingOptions", "all", "solution", out)
	log, err := exec.CommandContext(ctx, Command, args...).CombinedOutput()
	if ctx.Err() != nil {
		return nil, nil
	} else if err != nil {
		return nil, fmt.Errorf("%s: %w\n%s", Command, err, log)
	}
	text, err := os.ReadFile(out)
	if err != nil {
		return nil, fmt.Errorf("%s wrote no solution: %w\n%s", Command, err, log)
	}
	return p.read(text)
}

// read takes a line of status, and then for each row and variable its number, name, value and dual value.
func (p *program) read(text []byte) (*solution, error) {
	lines := bufio.NewScanner(bytes.NewReader(text))
	lines.Scan()
	if status := strings.ToLower(lines.Text()); strings.Contains(status, "infeasible") || strings.Contains(status, "no integer") {
		return nil, nil
	}
	s := &solution{make([]float64, len(p.variables)), make([]float64, len(p.rows))}
	for lines.Scan() {
		var number, index int
		var name string
		var value, dual float64
		_, err := fmt.Sscan(strings.TrimPrefix(lines.Text(), "**"), &number, &name, &value, &dual)
		if err == nil {
			index, err = strconv.Atoi(name[1:])
		}
		switch {
		case err == nil && name[0] == 'r' && index < len(s.duals):
			s.duals[index] = dual
		case err == nil && name[0] == 'x' && index < len(s.values):
			s.values[index] = value
		default:
			return nil, fmt.Errorf("%s wrote a line that is no value: %q", Command, lines.Text())
		}
	}
	return s, lines.Err()
}
