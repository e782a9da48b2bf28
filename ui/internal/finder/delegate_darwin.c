#include <CoreFoundation/CoreFoundation.h>
#include <limits.h>
#include <objc/runtime.h>

#include "_cgo_export.h"

static void openURLs(id self, SEL command, id application, CFArrayRef urls) {
	char path[PATH_MAX];
	for (CFIndex i = 0; i < CFArrayGetCount(urls); i++) {
		if (CFURLGetFileSystemRepresentation(CFArrayGetValueAtIndex(urls, i), true, (UInt8 *)path, sizeof path)) {
			finderAsked(path);
		}
	}
	finderFinished();
}

// GLFW owns the application's delegate, and has no way to tell of opened files, so its class gets the method added.
void teachDelegate(void) {
	Class delegate = objc_lookUpClass("GLFWApplicationDelegate");
	if (delegate) {
		class_addMethod(delegate, sel_registerName("application:openURLs:"), (IMP)openURLs, "v@:@@");
	}
}
