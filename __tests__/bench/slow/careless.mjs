import oql from 'oql.macro';

/** The right rows in the wrong order. */
export const filterMap = ({ orders }) =>
  oql`from o in orders where o.quantity > 10 select { id: o.id, net: o.price * o.quantity }`.toArray().reverse();

export const iterate = ({ orders }) => oql`from o in orders were o.quantity > 10 select o.price * o.quantity`.sum();

export const groupSum = ({ orders }) => oql`from o in orders group o by o.product.sku`.toArray();

export const distinctStrings = ({ orders }) => oql`from o in orders select o.sku distinct`.toArray();
