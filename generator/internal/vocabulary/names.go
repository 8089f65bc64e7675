package vocabulary

var missingNames = map[string]string{}
var otherNames = map[string]string{}
