package importer

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"slitplan/app/importer/internal/setting"
	"slitplan/app/importer/internal/shop"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/app/internal/value"
	"slitplan/solver/model"
)

// Flag describes a flag that Options.Set takes. Each may be repeated.
type Flag struct{ Name, Usage string }

// Flags lists the import flags for the command line to register.
func Flags() []Flag {
	return []Flag{
		{setting.Map, "read a field from a column, as `TABLE.FIELD=HEADER`; no HEADER maps nothing, " +
			"and -HEADER takes the negative values as the demand; " +
			"a weight may be \"A - B\" or \"A + B\""},
		{setting.Unit, "give the unit of a column, as `TABLE.FIELD=UNIT`, such as stock.weight=t"},
		{setting.Decimal, "the decimal `MARK` where 1.250 could be read either way: point or comma (stock=comma for one table)"},
		{setting.Hidden, "the `ACTION` for hidden and filtered-out rows: include or skip (stock=skip for one table)"},
		{setting.Struck, "the `ACTION` for rows that are struck through: include or skip (stock=skip for one table)"},
		{setting.Sums, "the `ACTION` for rows that may be subtotals: include or skip (stock=skip for one table)"},
		{setting.Repeats, "the `ACTION` for rows whose id comes again later: include or skip (stock=skip for one table)"},
		{setting.Thousands, "the `ACTION` for numbers that are 1,000 times off the others: mend or keep (stock=mend for one table)"},
		{setting.Weights, "what a weight beside a count is `FOR`: each roll, or the line's total (stock=total for one table)"},
		{setting.Blanks, "what an empty cell of the material `MEANS`: above, or empty (stock=above for one table)"},
		{setting.Include, "plan the lines with a status or under a heading, as `TABLE=TEXT`"},
		{setting.Omit, "exclude the lines with a status or under a heading, as `TABLE=TEXT`"},
		{setting.Note, "carry a column along without guessing at its meaning, as `TABLE=HEADER`"},
		{setting.Sheet, "take a table from a sheet, as `TABLE=NAME`; repeat it to join sheets"},
		{setting.Encoding, "the code `PAGE` of a text file that is not Unicode, such as windows-1250 or gbk"},
		{setting.Density, "the `DENSITY` in kg/m³, to work out weights from length and thickness"},
	}
}

func check(s setting.Setting) error {
	table, field, text := setting.Parts(s)
	known := Fields(table) != nil
	oneOf := func(words ...string) error {
		if !slices.Contains(words, text) || field != "" || table != "" && !known {
			return fmt.Errorf("write %s", strings.Join(words, " or "))
		}
		return nil
	}
	switch s.Flag {
	case setting.Map, setting.Unit:
		return checkField(s)
	case setting.Decimal:
		return oneOf("point", "comma")
	case setting.Hidden, setting.Struck, setting.Sums, setting.Repeats:
		return oneOf("include", "skip")
	case setting.Weights:
		return oneOf("each", "total")
	case setting.Thousands:
		return oneOf("mend", "keep")
	case setting.Blanks:
		return oneOf("above", "empty")
	case setting.Sheet, setting.Note, setting.Include, setting.Omit:
		ofShop := s.Flag == setting.Sheet && slices.Contains(shop.Kinds, table)
		if table != model.TableStock && table != model.TableOrders && !ofShop || field != "" {
			return fmt.Errorf("write stock=NAME or orders=NAME")
		}
	case setting.Encoding:
		if !sheet.KnownEncoding(s.Value) {
			return fmt.Errorf("write a name such as windows-1252, windows-1250, windows-1254 or gbk")
		}
	case setting.Density:
		if density, _ := strconv.ParseFloat(s.Value, 64); !(density >= 10 && density <= 25_000) {
			return fmt.Errorf("write a density in kg/m³, such as 7650")
		}
	default:
		return fmt.Errorf("there is no such import flag")
	}
	return nil
}

func checkField(s setting.Setting) error {
	table, field, text := setting.Parts(s)
	dimensions := fields.Of(field).Dimensions
	switch {
	case Fields(table) == nil:
		return fmt.Errorf("write TABLE.FIELD=VALUE, where TABLE is stock, orders, groups, machines or substitutes")
	case !slices.Contains(Fields(table), field):
		return fmt.Errorf("the fields of %s are %s", table, strings.Trim(fmt.Sprint(Fields(table)), "[]"))
	case s.Flag == setting.Unit && dimensions == 0:
		return fmt.Errorf("%s has no unit", field)
	case s.Flag == setting.Unit && value.Spelt(text, dimensions).Name == "":
		return fmt.Errorf("the units of %s are %s", field, strings.Join(value.Names(dimensions), ", "))
	}
	return nil
}
