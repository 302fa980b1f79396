//go:build !linux

package cli

func startOnHugePages() {}

func preferHugePages(uint64) {}
