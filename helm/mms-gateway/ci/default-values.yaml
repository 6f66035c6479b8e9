# Nothing set.
{}
