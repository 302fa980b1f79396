package cli

func tuneCollectorForRunning(maxMemory int64) {}
