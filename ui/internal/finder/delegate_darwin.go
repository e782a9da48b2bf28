package finder

/*
#cgo LDFLAGS: -framework CoreFoundation -lobjc
void teachDelegate(void);
*/
import "C"

// The first files arrive with the first window, which opens before main has set anything up.
func init() { C.teachDelegate() }

// asked gathers the files of one request.
var asked []string

//export finderAsked
func finderAsked(path *C.char) { asked = append(asked, C.GoString(path)) }

//export finderFinished
func finderFinished() {
	paths := asked
	asked = nil
	receive(paths)
}
