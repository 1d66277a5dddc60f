#pragma once

#include "methods/common/fields.hpp"
#include "methods/venting/venting.hpp"

namespace napor::venting {

inline constexpr Field drainingVelocity =
    number(Term{"drainingVelocity", Quantity::Velocity, "v_1"}, 0, 50).usually(0, 20);
inline constexpr Field fillingVelocity =
    number(Term{"fillingVelocity", Quantity::Velocity, "v_2"}, 0, 50).usually(0, 5);
inline constexpr Field burstVelocity = number(Term{"burstVelocity", Quantity::Velocity, "v_3"}, 0, 50).usually(0, 30);
/// No clause of the TKP takes more than 100 m/s (7.2.4), and a faster stream means a deep vacuum in the main.
inline constexpr Field airVelocity = number(Term{"airVelocity", Quantity::Velocity, "v_air"}, 1, 340)
                                         .byDefault(40, "TKP 8.7.13")
                                         .usually(1, 100)
                                         .laxerAbove();
inline constexpr Field valveOpening = number(Term{"valveOpening", Quantity::Size}, 0.001, 10).usually(0.001, 1);
inline constexpr Field airShare =
    number(Term{"airShare", Quantity::Share, "m"}, 0, 0.2).byDefault(0.04, "TKP 7.2.5").laxerBelow();
inline constexpr Field capacity = number(Term{"ventCapacity", Quantity::Flow, "Q_air"}, 1e-6, 1000).usually(1e-5, 1);
inline constexpr Field ventBore = number(Term{"ventBore", Quantity::Size, "d_0"}, 0.0005, 0.1);

inline constexpr std::array fields{drainingVelocity.required(),
                                   fillingVelocity.required(),
                                   valveOpening,
                                   common::flow,
                                   capacity,
                                   common::pressure,
                                   ventBore,
                                   burstVelocity.more(),
                                   airVelocity.more(),
                                   airShare.more()};

inline constexpr Term opening{"airValveDiameter", Quantity::Size, "d_air"};
inline constexpr Term openingArea{"airValveArea", Quantity::Area, "F"};
inline constexpr Term airFlow{"airFlow", Quantity::Flow, "q"};
inline constexpr Term ventCount{"ventCount", Quantity::Count, "n"};
inline constexpr Term floatMass{"floatMass", Quantity::Mass, "G"};

/// Made only with a `valveOpening`.
inline constexpr CheckSpec openingCheck{Term{"air-opening", Quantity::Size}, "TKP (8.76)"};

Input read(Sheet& sheet, double bore);

/// With the main as its `bore`.
Record inputsOf(const Input& in);

}  // namespace napor::venting
