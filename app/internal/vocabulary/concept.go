package vocabulary

// Concepts is a set of meanings. A header is read as the concepts of its words: "Gew. netto" is Weight and Net.
type Concepts uint64

// The concepts: what a column holds, whose it is, and which of several.
const (
	Width Concepts = 1 << iota
	// WidthLetter is a width when it stands alone, and else means nothing: "En" is Turkish for width and French for "in".
	WidthLetter
	Weight
	Quantity
	Count
	Length
	Thickness
	Size
	Spec // a size or a grade
	Grade
	Material
	Article
	Maker
	Loss
	Trim
	Kerf
	Knives
	Rest
	Price
	Currency
	Location
	UseFirst
	Excluded
	Status
	Priority
	Group
	Tolerance
	Density
	SpecificWeight
	Grammage
	Unit
	ID
	Item
	Name

	Roll
	Rolls
	Batch
	Strip
	Strips
	Order
	Stock
	Demand
	Customer

	Net
	Gross
	Max
	Min
	Total
	Each
	Open
	Actual
	Allowed
	Scrap
	Reusable
	Rules
	Old
	// Other marks a column as none of ours: a "tare weight" is not the weight.
	Other
)

var conceptsByName = map[string]Concepts{
	"width": Width, "width_letter": WidthLetter, "weight": Weight, "quantity": Quantity, "count": Count, "length": Length,
	"thickness": Thickness, "size": Size, "spec": Spec, "grade": Grade, "material": Material, "article": Article, "maker": Maker,
	"loss": Loss, "trim": Trim, "kerf": Kerf, "knives": Knives, "rest": Rest, "price": Price, "location": Location,
	"use_first": UseFirst, "excluded": Excluded, "status": Status, "priority": Priority, "group": Group, "tolerance": Tolerance,
	"density": Density, "specific_weight": SpecificWeight, "grammage": Grammage, "unit": Unit, "id": ID, "item": Item, "name": Name,
	"roll": Roll, "rolls": Rolls, "batch": Batch, "strip": Strip, "strips": Strips, "order": Order, "stock": Stock,
	"demand": Demand, "customer": Customer, "net": Net, "gross": Gross, "max": Max, "min": Min, "total": Total, "each": Each,
	"open": Open, "actual": Actual, "allowed": Allowed, "scrap": Scrap, "reusable": Reusable, "rules": Rules, "old": Old,
	"currency": Currency, "other": Other, "filler": 0,
}

// Has reports whether any of the given concepts is in the set.
func (c Concepts) Has(some Concepts) bool { return c&some != 0 }

// List names words that stand in cells.
type List string

// The lists of cell words.
const (
	Totals  List = "total"
	Footers List = "footer"
	Yes     List = "yes"
	No      List = "no"
	Nothing List = "nothing"
	Ditto   List = "ditto"
	Blocked List = "blocked"
	High    List = "high"
	Medium  List = "medium"
	Low     List = "low"
	UpTo    List = "up_to"
	From    List = "from"
	OrMore  List = "or_more"
	Or      List = "or"
	Any     List = "any"
)

// The lists of words that tell a line's status.
const (
	// Finished is a status of orders only: a roll that is "delivered" may just have come in.
	Finished  List = "finished"
	Plannable List = "plannable"
	// Cleared heads a column of ticks without which a line is not to be planned.
	Cleared  List = "cleared"
	Colours  List = "colour"
	Examples List = "example"
	Partly   List = "partly"
	Not      List = "not"
)

// The lists of words that say more of a header than its concepts do.
const (
	// Taken is a part of a quantity that needs no cutting, or may not be cut; Left is what remains.
	Taken      List = "taken"
	Left       List = "left"
	Tare       List = "tare"
	Periods    List = "period"
	Dates      List = "date"
	Revisions  List = "revision"
	Expiry     List = "expiry"
	Gauge      List = "gauge"
	Properties List = "property"
	// Owners and Asides are no part of a material, even where both tables have them. An owner may still matter.
	Owners List = "owner"
	Asides List = "aside"
)
