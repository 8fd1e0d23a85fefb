# Every kind of structure in annex В, with the life that the annex prints.
format: 1
cases:
- {name: residential, calc: dbn_loads.service_life, given: {facility: residential}, expect: {T_ef: 100 year}}
- {name: public, calc: dbn_loads.service_life, given: {facility: public}, expect: {T_ef: 100 year}}
- {name: industrial, calc: dbn_loads.service_life, given: {facility: industrial}, expect: {T_ef: 60 year}}
- {name: auxiliary, calc: dbn_loads.service_life, given: {facility: auxiliary}, expect: {T_ef: 60 year}}
- {name: warehouse, calc: dbn_loads.service_life, given: {facility: warehouse}, expect: {T_ef: 60 year}}
- {name: agricultural, calc: dbn_loads.service_life, given: {facility: agricultural}, expect: {T_ef: 50 year}}
- {name: mobile_demountable, calc: dbn_loads.service_life, given: {facility: mobile_demountable}, expect: {T_ef: 20 year}}
- {name: mobile_container, calc: dbn_loads.service_life, given: {facility: mobile_container}, expect: {T_ef: 15 year}}
- {name: water_tank, calc: dbn_loads.service_life, given: {facility: water_tank}, expect: {T_ef: 80 year}}
- {name: oil_tank, calc: dbn_loads.service_life, given: {facility: oil_tank}, expect: {T_ef: 40 year}}
- {name: chemical_tank, calc: dbn_loads.service_life, given: {facility: chemical_tank}, expect: {T_ef: 30 year}}
- {name: tower, calc: dbn_loads.service_life, given: {facility: tower}, expect: {T_ef: 40 year}}
- {name: mast, calc: dbn_loads.service_life, given: {facility: mast}, expect: {T_ef: 40 year}}
- {name: chimney, calc: dbn_loads.service_life, given: {facility: chimney}, expect: {T_ef: 30 year}}
- {name: transfer_crane, calc: dbn_loads.service_life, given: {facility: transfer_crane}, expect: {T_ef: 25 year}}
- {name: overhead_crane, calc: dbn_loads.service_life, given: {facility: overhead_crane}, expect: {T_ef: 20 year}}
- {name: gantry_crane, calc: dbn_loads.service_life, given: {facility: gantry_crane}, expect: {T_ef: 20 year}}
- {name: A kind that is not listed, calc: dbn_loads.service_life, given: {facility: bridge}, refused: bad_value}
