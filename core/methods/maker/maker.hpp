#pragma once

#include <vector>

#include "methods/rating/fields.hpp"
#include "methods/section/section.hpp"

/// A manufacturer's own range of pipes, given as a list.
namespace napor::maker {

inline constexpr Field article = text(Term{"article"}, 200);
inline constexpr Field link = text(Term{"link"}, 2000);
inline constexpr Field productName = text(Term{"productName"}, 600);
inline constexpr Field price = number(Term{"price"}, 0, 1e9);
inline constexpr auto serviceIds = std::to_array<std::string_view>({"pressure", "gravity"});
inline constexpr Field service = choice(Term{"service"}, serviceIds);
inline constexpr Term cost{"pipeCost"};
inline constexpr std::array columns{
    article,
    section::material.required(),
    section::outerDiameter.required(),
    section::wall.required(),
    rating::pressureClass,
    number(section::massPerMetre, 0.001, 1e5),
    link,
    productName.more(),
    price.more(),
    service.more(),
};
inline constexpr Field catalog = list(Term{"catalog"}, columns, 5000);

enum class Service { Pressure, Gravity };

/// In the list's order. A line under pressure takes no gravity pipe, and a sewer takes only those if there are any. A
/// pipe with no class or mass of its own has that of its sizes. Empty if refused.
std::vector<Pipe> read(Sheet& sheet, Service wanted = Service::Pressure);

/// The weakest product of this pipe's material and sizes, since it has the maker's own class. Where there are products
/// and none is such, it warns and gives the pipe itself.
const Pipe* asSold(Sheet& sheet, std::span<const Pipe> products, const Pipe* pipe);

/// Sets those of `article`, `link`, `productName` and `price` that the pipe has.
void show(Sheet& sheet, const Pipe& pipe);

}  // namespace napor::maker
