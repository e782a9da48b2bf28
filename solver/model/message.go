package model

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Message is a sentence for the planner, kept apart from its values so that it can be
// shown in another language and in other units.
type Message struct {
	// Template is English, with {0}, {1}, … where the values go.
	Template string
	// Values are Text, Number, Kg, Width or another Message.
	Values []fmt.Stringer
}

// Text is a value shown as it is, such as an id.
type Text string

// Number is a value without a unit.
type Number float64

// Kg is a weight as a value of a Message.
type Kg float64

func (t Text) String() string   { return string(t) }
func (n Number) String() string { return strconv.FormatFloat(float64(n), 'g', 12, 64) }
func (k Kg) String() string     { return Number(math.Round(float64(k)*1000)/1000).String() + " kg" }

// Say returns a Message. Give the template as a literal, so that it is found for translation.
func Say(template string, values ...fmt.Stringer) Message { return Message{template, values} }

// String gives the message in English, millimetres and kilograms.
func (m Message) String() string { return m.Fill(m.Template, fmt.Stringer.String) }

// Fill puts the values, each written by show, into a translation of the template.
// Braces inside a value stay as they are.
func (m Message) Fill(template string, show func(fmt.Stringer) string) string {
	var text strings.Builder
	for {
		before, after, found := strings.Cut(template, "{")
		text.WriteString(before)
		if !found {
			return text.String()
		}
		digits, rest, closed := strings.Cut(after, "}")
		if i, err := strconv.Atoi(digits); closed && err == nil && i >= 0 && i < len(m.Values) {
			text.WriteString(show(m.Values[i]))
			template = rest
		} else {
			text.WriteByte('{')
			template = after
		}
	}
}
