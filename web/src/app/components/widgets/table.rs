//! Tables.

use yew::prelude::*;
use yew_autoprops::autoprops;

/// The first row and the first column are its headings.
#[autoprops]
#[component]
pub fn Table(caption: &AttrValue, rows: &Vec<Vec<Html>>) -> Html {
    html! {
        <table>
            <caption>{ caption }</caption>
            <tbody>
                for (row, cells) in rows.iter().enumerate() {
                    <tr>
                        for (column, cell) in cells.iter().cloned().enumerate() {
                            if row == 0 {
                                <th scope="col">{ cell }</th>
                            } else if column == 0 {
                                <th scope="row">{ cell }</th>
                            } else {
                                <td>{ cell }</td>
                            }
                        }
                    </tr>
                }
            </tbody>
        </table>
    }
}
