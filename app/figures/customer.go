package figures

import (
	"slices"
	"strings"
	"unicode"

	"slitplan/solver/model"
)

var (
	customerWords = []string{
		"customer", "cust", "client", "buyer", "soldto", "soldtoparty", "shipto", "account", "kunde", "kunden", "auftraggeber", "abnehmer",
		"kunnr", "cliente", "klient", "klienta", "odbiorca", "kontrahent", "klant", "müşteri", "客户", "客戶",
	}
	// nameWords may stand beside them in a header. Any other word makes it something else, such as the customer's order number.
	nameWords = strings.NewReplacer("name", "", "nombre", "", "nome", "", "nom", "", "nazwa", "", "adı", "", "名称", "", "名稱", "")
)

// customerIn returns the value of the note that names the customer, or "".
func customerIn(notes []model.Note) string {
	for _, note := range notes {
		words := strings.FieldsFunc(strings.ToLower(note.Name), func(r rune) bool { return !unicode.IsLetter(r) })
		words = slices.DeleteFunc(words, func(word string) bool { return slices.Contains([]string{"de", "del", "do", "du"}, word) })
		if note.Value != "" && slices.Contains(customerWords, nameWords.Replace(strings.Join(words, ""))) {
			return note.Value
		}
	}
	return ""
}
