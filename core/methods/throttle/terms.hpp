#pragma once

#include "catalog/thermostats.hpp"
#include "methods/coolant/terms.hpp"

namespace napor::throttle {

inline constexpr Field kv = number(Term{"kv", Quantity::Kv, "K_v"}, 1e-4, 1e6);
inline constexpr Field presetting = text(Term{"presetting"}, 40);
inline constexpr Field circuitDrop =
    number(Term{"circuitDrop", Quantity::Drop, "Deltap_circuit"}, 0, 1e8).usually(30, 2.5e6);
inline constexpr Field minAuthority = number(Term{"minAuthority", Quantity::Number, "a_min"}, 0, 0.99);
inline constexpr Field flowTolerance = number(Term{"flowTolerance", Quantity::Share, "delta_G"}, 0.001, 1)
                                           .usually(0.001, 0.5)
                                           .byDefault(0.1, ourChoice)
                                           .laxerAbove();
inline constexpr Field quietValveDrop = number(Term{"maxThermostatDrop", Quantity::Drop, "Deltap_max"}, 1, 1e7)
                                            .usually(500, 1e6)
                                            .byDefault(30e3, ourChoice)
                                            .laxerAbove();
inline constexpr Field lockshieldKv = number(Term{"lockshieldKv", Quantity::Kv, "K_lock"}, 0.01, 1e3);
inline constexpr Field orificeBore = number(Term{"orificeBore", Quantity::Size, "d_orifice"}, 0.0002, 2);
inline constexpr Field minOrifice =
    number(Term{"minOrifice", Quantity::Size, "d_min"}, 0.0005, 0.1).byDefault(0.003, ourChoice).laxerBelow();

inline constexpr Term authority{"authority", Quantity::Number, "a"};
inline constexpr Term presetKv{"presetKv", Quantity::Kv, "K_set"};
inline constexpr Term presetDrop{"presetDrop", Quantity::Drop, "Deltap_set"};
inline constexpr Term presetFlow{"presetFlow", Quantity::Flow, "Q_set"};

inline constexpr CheckSpec openCheck{Term{"valve-opens-enough", Quantity::Kv}, thermostatSource};
inline constexpr CheckSpec shutCheck{Term{"valve-throttles-enough", Quantity::Kv}, thermostatSource};
inline constexpr CheckSpec flowCheck{Term{"design-flow", Quantity::Share}, ourChoice};
inline constexpr CheckSpec authorityCheck{Term{"authority"}, "given"};
inline constexpr CheckSpec cloggingCheck{Term{"clogging", Quantity::Size}, ourChoice};
inline constexpr CheckSpec fitCheck{Term{"orifice-fits", Quantity::Size}, geometry};

}  // namespace napor::throttle
