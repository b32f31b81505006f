// Vehicles with the line of the file that each came from, so that a fault in one names its line.
#pragma once

#include "core/formats/fault.h"
#include "core/model/errors.h"
#include "core/puzzles/rushhour/rules.h"

namespace puzzlescope::formats {

class VehicleLines {
public:
    /// Throws Fault past the limit on vehicles.
    void add(rushhour::Vehicle vehicle, std::size_t line) {
        if (vehicles_.size() == model::limits::vehicles) throw Fault(line, "the vehicles are past the limit of 256");
        vehicles_.push_back(std::move(vehicle));
        lines_.push_back(line);
    }

    [[nodiscard]] const std::vector<rushhour::Vehicle>& all() const { return vehicles_; }

    /// Calls `make`. A BadLevel that names a vehicle becomes a Fault on that vehicle's line.
    template <class Make>
    void blaming_lines(Make make) const {
        try {
            make();
        } catch (const model::BadLevel& fault) {
            const std::string cause = fault.what();
            for (std::size_t index = 0; index < vehicles_.size(); ++index) {
                if (cause.starts_with("vehicle '" + vehicles_[index].name + "'")) throw Fault(lines_[index], cause);
            }
            throw;
        }
    }

private:
    std::vector<rushhour::Vehicle> vehicles_;
    std::vector<std::size_t> lines_;
};

}  // namespace puzzlescope::formats
