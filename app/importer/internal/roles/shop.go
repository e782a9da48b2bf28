package roles

import (
	"slices"

	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/shop"
	"slitplan/app/importer/internal/tables"
	"slitplan/app/internal/fields"
	"slitplan/app/internal/sheet"
	"slitplan/solver/model"
)

// withoutShop sets a sheet's slitters and substitutes aside, and returns what is left of it. It looks at each sheet once.
func (r *chooser) withoutShop(file *tables.File, s *sheet.Sheet) *sheet.Sheet {
	if left, seen := r.remains[s]; seen {
		return left
	}
	found, others := shop.Find(file, s, r.choices.Flags)
	if r.remains[s] = s; len(found) > 0 {
		r.remains[s] = new(*s)
		r.remains[s].Rows, r.Shop = others, append(r.Shop, found...)
	}
	return r.remains[s]
}

// requireShop reports the files that were given for a table of the shop, and have none.
func (r *chooser) requireShop() {
	for _, file := range r.files {
		holds := func(t shop.Table) bool { return t.File.Book == file.Book && t.Kind == file.Given }
		if slices.Contains(shop.Kinds, file.Given) && !slices.ContainsFunc(r.Shop, holds) {
			r.log.Fail(notice.Place{File: file.Name}, noShopTable(file.Given))
		}
	}
}

// warnOfUnread warns of a sheet that is named for a table of the shop, and on which nothing was found.
func (r *chooser) warnOfUnread(file *tables.File, s *sheet.Sheet, lists []*tables.Table) {
	holdsLines := slices.ContainsFunc(lists, func(t *tables.Table) bool { return t.Naming(model.FieldWeight, model.FieldLength) != nil })
	if kind := shop.Announced(file, s); kind != "" && r.remains[s] == s && !holdsLines {
		r.log.Warn(notice.Place{File: file.Name, Sheet: s.Name}, noShopTable(kind))
	}
}

func noShopTable(kind model.Table) model.Message {
	examples := map[model.Table][2]model.Field{
		model.TableMachines: {model.FieldMaxWidth, model.FieldMaxStrips}, model.TableSubstitutes: {model.FieldGrade, model.FieldStandIn},
	}[kind]
	return model.Say("No table \"{0}\" was found. It needs a header row, with columns such as \"{1}\" and \"{2}\".",
		fields.TableName(kind), fields.Name(examples[0]), fields.Name(examples[1]))
}
