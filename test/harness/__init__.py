"""What the test suite, the differential tester and the benchmark runner share."""
