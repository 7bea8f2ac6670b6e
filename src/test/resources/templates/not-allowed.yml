# flags: --parameter Env=prdo
Parameters:
  Env: {Type: String, AllowedValues: [prod, dev]}
Resources: {}
