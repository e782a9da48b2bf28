package project

import (
	"encoding/json"
	"fmt"
	"math"
	"reflect"
	"strconv"

	"slitplan/solver/model"
)

// setScalar stores a text, a number or a truth value, or says why the token does not fit.
func setScalar(token json.Token, into reflect.Value) (fault model.Message, ok bool) {
	switch value := token.(type) {
	case string:
		if into.Kind() == reflect.String {
			into.SetString(value)
			return fault, true
		}
	case bool:
		if into.Kind() == reflect.Bool {
			into.SetBool(value)
			return fault, true
		}
	case json.Number:
		if into.CanInt() || into.CanUint() || into.CanFloat() {
			return setNumber(string(value), into)
		}
	}
	return model.Say("{0} does not fit here. Write {1}.", shown(token), wanted(into.Kind())), false
}

func setNumber(digits string, into reflect.Value) (fault model.Message, ok bool) {
	const largestExact = 1 << 53
	if seed, err := strconv.ParseUint(digits, 10, 64); err == nil && into.CanUint() {
		into.SetUint(seed)
		return fault, true
	}
	number, err := strconv.ParseFloat(digits, 64)
	width, isWidth := reflect.TypeAssert[*model.Width](into.Addr())
	switch {
	case err != nil, !into.CanFloat() && math.Abs(number) > largestExact, into.CanUint() && number < 0:
		return model.Say("{0} is out of range. Correct the number.", excerpt(digits)), false
	case isWidth:
		if width.UnmarshalJSON([]byte(digits)) != nil {
			return model.Say("{0} is not a width. Write millimetres up to {1}, with at most three decimals.",
				excerpt(digits), model.Number(model.MaxWidth.Mm())), false
		}
	case into.CanFloat():
		into.SetFloat(number)
	case number != math.Trunc(number):
		return model.Say("{0} is not a whole number. Round it.", excerpt(digits)), false
	case into.CanUint():
		into.SetUint(uint64(number))
	default:
		into.SetInt(int64(number))
	}
	return fault, true
}

func shown(token json.Token) fmt.Stringer {
	switch token {
	case nil:
		return model.Text("null")
	case json.Delim('['):
		return model.Text("[…]")
	case json.Delim('{'):
		return model.Text("{…}")
	}
	if text, ok := token.(string); ok {
		return `"` + excerpt(text) + `"`
	}
	return excerpt(fmt.Sprint(token))
}

func wanted(kind reflect.Kind) model.Message {
	switch kind {
	case reflect.String:
		return model.Say("text in double quotes")
	case reflect.Bool:
		return model.Say("true or false")
	case reflect.Slice:
		return model.Say("a list in square brackets")
	case reflect.Struct, reflect.Map:
		return model.Say("fields in curly brackets")
	}
	return model.Say("a number, without quotes or unit")
}
