//go:build !race

package main

// Where cgo is on, pflag's import of net would tie the binary to the system's C
// library. This links that library in instead. Its getaddrinfo would still load
// others, and frank never looks up a host, so a refusal stands in for it.
// With CGO_ENABLED=0 this file is left out, and the binary is static anyway.

/*
#cgo LDFLAGS: -static -Wl,--wrap=getaddrinfo
#include <netdb.h>

int __wrap_getaddrinfo(const char *host, const char *service, const struct addrinfo *hints, struct addrinfo **found) {
	return EAI_FAIL;
}
*/
import "C"
