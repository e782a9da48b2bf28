// Package roles decides what each table of the files is: the stock, the orders, the loss groups, the rules or the shop's.
package roles

import (
	"slices"

	"slitplan/app/importer/internal/notice"
	"slitplan/app/importer/internal/setting"
	"slitplan/app/importer/internal/shop"
	"slitplan/app/importer/internal/tables"
	"slitplan/app/internal/sheet"
	"slitplan/solver/model"
)

// Roles is the tables that are to be read.
type Roles struct {
	Tables map[model.Table][]*tables.Table
	Rules  []Rule
	Shop   []shop.Table
}

// chooser gives out the roles.
type chooser struct {
	Roles
	files   []*tables.File
	choices setting.Choices
	hasBase bool
	log     *notice.Log
	// named holds the keys of the headers that the planner has mapped.
	named map[string]bool
	// asked marks the tables that could not be chosen.
	asked map[model.Table]bool
	// remains holds what is left of each sheet without the tables of the shop.
	remains map[*sheet.Sheet]*sheet.Sheet
}

// Assign finds the tables of one or more files and gives them their roles. With a base to import into, one table is enough.
func Assign(files []*tables.File, choices setting.Choices, hasBase bool, log *notice.Log) Roles {
	r := &chooser{files: files, choices: choices, hasBase: hasBase, log: log, named: choices.NamedHeaders(), asked: map[model.Table]bool{}}
	r.Tables, r.remains = map[model.Table][]*tables.Table{}, map[*sheet.Sheet]*sheet.Sheet{}
	r.choose(r.find())
	r.requireShop()
	return r.Roles
}

// find returns the tables that could be stock or orders, and sets the rules and the groups aside.
func (r *chooser) find() (lists []*tables.Table) {
	seen := map[*sheet.Sheet]bool{}
	for _, file := range r.files {
		for _, s := range file.Book.Sheets {
			s = r.withoutShop(file, s)
			found := tables.Find(file, s, r.named)
			groups := slices.DeleteFunc(slices.Clone(found), func(t *tables.Table) bool { return !t.ListsGroups() })
			found = slices.DeleteFunc(found, (*tables.Table).ListsGroups)
			rules, isRules := findRules(file, s, found, groups)
			if !isRules {
				r.warnOfUnread(file, s, found)
				lists = append(lists, found...)
			}
			if seen[s] || s.Hidden && !isRules && len(groups) == 0 {
				continue
			}
			seen[s] = true
			r.Rules = append(r.Rules, rules...)
			r.Tables[model.TableGroups] = append(r.Tables[model.TableGroups], groups...)
		}
	}
	return lists
}

func (r *chooser) foundExtras() bool {
	return len(r.Rules)+len(r.Shop)+len(r.Tables[model.TableGroups]) > 0
}
